package org.invloc.internal.move.pulls;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search: what it has ruled out, the bound of its parent, and where to start its multipliers. Immutable.
 *
 * @param limits the clients whose destinations are narrowed
 * @param fewestCrossed how many clients must have {@linkplain Stop#crossed crossed}
 * @param mostCrossed how many may have
 * @param bound a cost that nothing in this branch undercuts
 * @param start the parent's best multipliers
 */
@SuppressWarnings("ArrayRecordComponent") // Branches are never compared, and nothing writes to the array.
record Branch(@Nullable Narrowing limits, int fewestCrossed, int mostCrossed, double bound, double[] start) {
    /** Some clients' destinations, which replace those given earlier. */
    @SuppressWarnings("ArrayRecordComponent")
    record Narrowing(
            int[] clients,
            Destinations destinations,
            @Nullable Narrowing earlier) {}

    /** Returns the branch that allows everything. The counts lie beyond reach, so their rows get no multipliers. */
    static Branch root(int size) {
        return new Branch(null, -1, size + 1, 0, new double[PullRows.ROWS]);
    }

    Branch bounded(double better, double[] multipliers) {
        return new Branch(limits, fewestCrossed, mostCrossed, Math.max(bound, better), multipliers);
    }

    Branch narrowed(int[] clients, Destinations destinations) {
        return new Branch(new Narrowing(clients, destinations, limits), fewestCrossed, mostCrossed, bound, start);
    }

    Branch crossing(int fewest, int most) {
        return new Branch(limits, fewest, most, bound, start);
    }

    /** Returns each client's destinations in this branch. */
    Destinations[] destinations(Destinations[] all) {
        Destinations[] narrowed = new Destinations[all.length];
        for (Narrowing step = limits; step != null; step = step.earlier()) {
            for (int client : step.clients()) {
                narrowed[client] = narrowed[client] == null ? step.destinations() : narrowed[client];
            }
        }
        Arrays.setAll(narrowed, i -> narrowed[i] == null ? all[i] : narrowed[i]);
        return narrowed;
    }
}
