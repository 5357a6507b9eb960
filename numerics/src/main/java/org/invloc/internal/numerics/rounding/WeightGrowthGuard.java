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
    private static final double MOST_GROWTH = 1e4;

    private final double totalToday;

    public WeightGrowthGuard(Clients clients) {
        totalToday = clients.weights().sum();
    }

    /** Returns the rival, but unproved if the total weight has grown too much. */
    public <S extends Site> Rival<S> check(Rival<S> rival, Values weights) {
        return totalToday > 0 && weights.sum() > MOST_GROWTH * totalToday ? Rival.unproved(rival.site()) : rival;
    }
}
