package org.invloc.internal.sites.median;

import java.util.function.Predicate;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.Incumbent;

/** Searches that start from lists and samples so short that they must grow, or prove in parts, even on a small problem. */
final class TinySearch {
    private static final SearchSizes[] SIZES = {
        new SearchSizes(1, 1, 0, Long.MAX_VALUE, Integer.MAX_VALUE),
        new SearchSizes(0, 1, Long.MAX_VALUE, Long.MAX_VALUE, 1),
        SearchSizes.USUAL
    };

    private TinySearch() {}

    /** The seed picks the sizes. */
    static MedianSearch of(DistancesToSites distances, SiteChoice choice, SiteStates ruled, int seed) {
        return new MedianSearch(new SampledNetwork(distances, choice, ruled, SIZES[seed / 2 % 3], Deadline.none()));
    }

    static Incumbent run(double[][] costs, SiteChoice choice, int seed, Predicate<Incumbent> suffices) {
        return of(DistanceMatrix.of(costs), choice, new SiteStates(costs[0].length), seed)
                .run((client, cost) -> cost, Values.filled(costs.length, 1), new int[0], suffices);
    }

    /** Returns every pair. */
    static CostLists allPairs(double[][] costs, SiteChoice choice) {
        SiteSample all = SiteSample.of(DistanceMatrix.of(costs), site -> true);
        ClientCosts plain =
                new ClientCosts((client, cost) -> cost, Values.filled(costs.length, 1), new double[costs.length]);
        return new NearLists(all, client -> all.size(), SearchSizes.USUAL, Deadline.none())
                .costs(plain, choice, new SiteStates(all.size()));
    }
}
