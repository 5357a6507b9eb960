package org.invloc.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/** What the builder collected. */
record Settings(
        String objective,
        String norm,
        String subproblem,
        String master,
        Map<String, String> parameters,
        ChangeCost cost,
        boolean keepTotal,
        Method method,
        Set<StoppingRule> stoppingRules,
        double epsilon,
        @Nullable Duration timeLimit,
        int maxIterations) {
    static final String AUTO = "auto";

    Deadline deadline() {
        return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
    }

    /** Returns the caller's rows, checked, and the kept total if that is set. */
    List<LinearRow> sideRows(Clients clients, List<LinearRow> ownRows) {
        List<LinearRow> rows = new ArrayList<>();
        for (LinearRow row : ownRows) {
            String name = row.name().isEmpty() ? "row " + (rows.size() + 1) + " holds" : row.name();
            if (row.coefficients().size() != clients.size()
                    || !Double.isFinite(row.coefficients().sum())) {
                throw new InvalidInputException("Row " + (rows.size() + 1) + " has "
                        + row.coefficients().size() + " coefficients. Give a finite one for each of the "
                        + clients.size() + " clients.");
            }
            rows.add(row.named(name));
        }
        if (keepTotal) {
            rows.add(LinearRow.equalTo(
                            Values.filled(clients.size(), 1), clients.weights().sum())
                    .named("the total weight is kept"));
        }
        return rows;
    }
}
