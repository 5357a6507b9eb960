package org.invloc.internal.core.planning;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.jspecify.annotations.Nullable;

/**
 * The weights that a caller allows, whatever the target.
 *
 * @param clients with their bounds, and their prices as given
 * @param rows the caller's own conditions
 * @param groups the groups that keep their totals, if any
 */
public record AllowedWeights(
        Clients clients, List<LinearRow> rows, @Nullable Groups groups) {
    /** Allows all weights within the clients' bounds. */
    public static AllowedWeights of(Clients clients) {
        return new AllowedWeights(clients, List.of(), null);
    }

    /** Returns this with other rows. */
    public AllowedWeights withRows(List<LinearRow> rows) {
        return new AllowedWeights(clients, List.copyOf(rows), groups);
    }

    /** Returns this with other groups. */
    public AllowedWeights withGroups(Groups groups) {
        return new AllowedWeights(clients, rows, groups);
    }
}
