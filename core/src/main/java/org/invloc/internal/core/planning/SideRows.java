package org.invloc.internal.core.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Nouns;
import org.invloc.api.RowOrigin;
import org.invloc.api.SolverOptions;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** The conditions on the new weights that hold whatever the target: the caller's rows, and the totals that are kept. */
public final class SideRows {
    private final List<LinearRow> rows = new ArrayList<>();
    private final int firstTotal;
    private final @Nullable Groups groups;

    /**
     * Checks and names the caller's rows, and adds those for the totals.
     *
     * @throws InvalidInputException if a row or the groups do not fit the clients
     */
    public SideRows(Settings settings, AllowedWeights allowed) {
        Clients clients = allowed.clients();
        groups = allowed.groups();
        for (LinearRow row : allowed.rows()) {
            int number = rows.size() + 1;
            if (row.size() != clients.size()
                    || (!row.isGroup() && !Double.isFinite(row.coefficients().sum()))) {
                throw new InvalidInputException("Row " + number + " has " + row.size()
                        + " coefficients. Give a finite one for each of the " + clients.size() + " clients.");
            }
            rows.add(row.name().isEmpty() ? row.named("row " + number + " holds") : row);
        }
        firstTotal = rows.size();
        if (groups != null) {
            // They keep the whole total too, and a row for that would only make the master's equations dependent.
            rows.addAll(groups.keptTotals(clients));
        } else if (settings.get(SolverOptions.KEEP_TOTAL)) {
            rows.add(LinearRow.equalTo(
                            Values.filled(clients.size(), 1), clients.weights().sum())
                    .named(Nouns.of(clients).in("the total weight is kept"))
                    .withOrigin(new RowOrigin.KeptTotal(Optional.empty())));
        }
    }

    /** Does the same for a solve. Side rows may bound the weights, so with any, the master finds out if they do. */
    public static SideRows toSolve(Settings settings, AllowedWeights allowed) {
        SideRows sideRows = new SideRows(settings, allowed);
        if (settings.cost() == ChangeCost.HAMMING && sideRows.rows.isEmpty()) {
            refuseUnlimitedIncreases(allowed.clients());
        }
        return sideRows;
    }

    private static void refuseUnlimitedIncreases(Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            if (clients.maxIncrease(i) == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException(
                        Nouns.of(clients).in("A hamming cost needs a limit on every increase, but client \"")
                                + clients.id(i) + "\" has none. Set one with `max-increase`, or use `keep-total`.");
            }
        }
    }

    /** Returns all the rows, each with a name. */
    public List<LinearRow> all() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the rows that keep the totals of groups, which share no client. */
    public List<LinearRow> ofGroups() {
        return groups == null ? List.of() : all().subList(firstTotal, rows.size());
    }

    /** Returns the rows that are not {@link #ofGroups}. */
    public List<LinearRow> others() {
        return groups == null ? all() : all().subList(0, firstTotal);
    }

    /** Returns the groups that keep their totals, if any do. */
    public @Nullable Groups groups() {
        return groups;
    }
}
