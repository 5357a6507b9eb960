package org.invloc.internal.minimax.holders;

import java.util.Optional;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** Where a search stands, which stays true if a limit stops it. */
final class HolderProgress {
    private double bound;
    private @Nullable Values weights;

    /** Returns a cost that no weights can undercut. */
    double bound() {
        return bound;
    }

    /** Returns the cheapest weights so far. */
    Optional<Values> weights() {
        return Optional.ofNullable(weights);
    }

    void raiseBound(double proved) {
        bound = Math.max(bound, proved);
    }

    void improve(Values cheaper) {
        weights = cheaper;
    }
}
