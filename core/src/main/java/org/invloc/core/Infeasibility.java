package org.invloc.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;

/** Puts an infeasible master into the user's terms. */
final class Infeasibility {
    private Infeasibility() {}

    /** The proof is empty if the master gave none, and then every side row may be to blame. */
    static String explain(Judge judge, List<LinearRow> sideRows, Map<Row, Double> proof) {
        Map<Row, Double> objectiveRows = new LinkedHashMap<>(proof);
        sideRows.forEach(objectiveRows::remove);
        String conditions = sideRows.stream()
                .filter(row -> proof.isEmpty() || proof.containsKey(row))
                .map(LinearRow::name)
                .collect(Collectors.joining(" and "));
        if (!proof.isEmpty() && objectiveRows.isEmpty()) {
            return "Whatever the target, there are no weights within the bounds such that " + conditions
                    + ". Allow larger changes, or loosen those rows.";
        }
        String reason =
                judge.explain(objectiveRows).orElse("Every allowed weighting leaves some site better than the target.");
        return conditions.isEmpty()
                ? reason + " Allow larger changes, or choose another target."
                : reason + " Allowed means within the bounds, and such that " + conditions
                        + ". Loosen either, or choose another target.";
    }
}
