package org.invloc.internal.sites;

import java.util.function.Predicate;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.BentSum;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Terms;
import org.invloc.internal.sites.median.CostMapping;
import org.invloc.internal.sites.search.Incumbent;

/**
 * Finds the worst rival of a p-median. A client's bent term falls with the distance, so its negative is the cost of
 * another p-median, in which each client ranks the sites as before. Dividing by 1 + s leaves the opening costs as they
 * are. The search ends at the first set that is clearly worse, so only the last one pays for a proof.
 */
final class MedianDrift implements DriftSearch<SiteSet> {
    /** An excess below this share of the target's score may be rounding. */
    private static final double CLEAR_EXCESS = 1e-9;

    private final MedianScoring scoring;
    private final SiteSetSearch forward;

    MedianDrift(MedianScoring scoring, SiteSetSearch forward) {
        this.scoring = scoring;
        this.forward = forward;
    }

    @Override
    public Terms<SiteSet> terms() {
        return scoring;
    }

    @Override
    public Rival<SiteSet> worst(BentSum<SiteSet> sum, SiteSet start) {
        double scale = 1 + sum.share();
        CostMapping bent = (client, distance) -> {
            double term = scoring.termAt(distance);
            return term == Double.POSITIVE_INFINITY ? term : -sum.term(client, term) / scale;
        };
        double clear = CLEAR_EXCESS * scoring.score(sum.target(), sum.weights());
        Predicate<Incumbent> isClear = forward.until(set -> sum.excess(set) > clear, sum.weights());
        Incumbent found = forward.median().run(bent, sum.weights(), start.indices(), isClear);
        SiteSet set = SiteSet.of(scoring.distances.candidates(), found.set());
        if (found.isProved()) {
            return Rival.global(set);
        }
        double excess = sum.excess(set);
        return excess > clear
                ? Rival.unproved(set)
                : Rival.stopped(set, new Score("excess", excess + scale * found.gap()));
    }
}
