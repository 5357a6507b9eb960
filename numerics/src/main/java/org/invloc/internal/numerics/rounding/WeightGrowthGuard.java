package org.invloc.internal.numerics.rounding;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Rival;

/**
 * Withdraws the proof of a search whose gap is relative, once the weights have run away.
 *
 * <p>Where no weights will do, raising some without limit can still shrink a rival's lead to any share of the score.
 * The loop would then end on huge weights that only seem to make the target optimal.
 */
public final class WeightGrowthGuard {
    private final double mostWeight;

    /** Takes the factor by which the total weight may grow before the search's gap could hide a lead. */
    public WeightGrowthGuard(Clients clients, double mostGrowth) {
        mostWeight = mostGrowth * clients.weights().sum();
    }

    /** Returns the rival, but unproved if the total weight has grown too much. */
    public <S extends Site> Rival<S> check(Rival<S> rival, Values weights) {
        return mostWeight > 0 && weights.sum() > mostWeight ? Rival.unproved(rival.site()) : rival;
    }
}
