package org.invloc.internal.sites;

import java.util.List;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.median.MedianSearch;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.search.SwapSearch;

/** Finds the sets that beat the target by one swap, so that a single round can add a row for each of its sites. */
final class TargetSwaps {
    private final SiteSetScoring scoring;
    private final SiteSet target;
    private final Deadline deadline;
    private final MedianSearch search;

    TargetSwaps(SiteSetScoring scoring, SiteSet target, Deadline deadline) {
        this.scoring = scoring;
        this.target = target;
        this.deadline = deadline;
        search = RuledSearch.of(scoring.distances, scoring.rules, scoring.rules.fewest(), scoring.openingCosts());
    }

    /** Returns the best swap that the rules allow for each site, and the best addition, if they pay under the weights. */
    List<SiteSet> under(Values weights) {
        CostLists lists = search.listsAround((client, distance) -> scoring.termAt(distance), weights, target.indices());
        return new SwapSearch(lists, deadline)
                .payingSwaps(lists.choice().local(target.indices())).stream()
                        .map(set ->
                                SiteSet.of(target.candidates(), lists.choice().original(set)))
                        .toList();
    }
}
