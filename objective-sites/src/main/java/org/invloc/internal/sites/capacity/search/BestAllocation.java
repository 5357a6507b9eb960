package org.invloc.internal.sites.capacity.search;

import java.util.Optional;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.jspecify.annotations.Nullable;

/** The best allocation that a search has found, and the value from which nothing more is of interest. */
final class BestAllocation {
    /** A proof shows that nothing is better by more than this share. */
    private static final double ACCURACY = 1e-10;

    /** Where all values are whole, a better one is better by one. The rest allows for rounding. */
    private static final double WHOLE_STEP = 0.99;

    private final double step;
    private @Nullable Allocation best;
    private double cutoff;

    BestAllocation(SupplyNetwork network, Links links) {
        step = network.hasWholeValues(links) ? WHOLE_STEP : 0;
        double dearest = network.dearest(links);
        cutoff = dearest > 0 ? 2 * dearest : 1;
    }

    void offer(Allocation allocation) {
        if (best == null || allocation.value() < best.value()) {
            best = allocation;
            double below = allocation.value() - Math.max(step, ACCURACY * allocation.value());
            // No value is negative, so nothing can beat zero.
            cutoff = allocation.value() > 0 ? below : Double.NEGATIVE_INFINITY;
        }
    }

    /** Returns the bound at which a part of the search is given up. At first only an infeasible part reaches it. */
    double cutoff() {
        return cutoff;
    }

    Optional<Allocation> get() {
        return Optional.ofNullable(best);
    }
}
