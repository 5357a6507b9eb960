package org.invloc.internal.minimax.holders;

import java.util.Optional;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** Where a search stands, which stays true if a limit stops it. */
public final class HolderProgress {
    private double bound;
    private @Nullable Values weights;

    /** Starts with no bound and no weights. */
    public HolderProgress() {}

    /** Returns a cost that no weights can undercut. */
    public double bound() {
        return bound;
    }

    /** Returns the cheapest weights so far. */
    public Optional<Values> weights() {
        return Optional.ofNullable(weights);
    }

    void raiseBound(double proved) {
        bound = Math.max(bound, proved);
    }

    void improve(Values cheaper) {
        weights = cheaper;
    }
}
