package org.invloc.internal.sites;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.search.SwapSearch;

/** Finds the sets that beat the target by one swap, so that a single round can add a row for each of its sites. */
final class TargetSwaps {
    private final SiteSetScoring scoring;
    private final SiteSet target;
    private final Deadline deadline;
    private final CostLists terms;

    TargetSwaps(SiteSetScoring scoring, SiteSet target, Deadline deadline) {
        this.scoring = scoring;
        this.target = target;
        this.deadline = deadline;
        terms = RuledLists.of(
                scoring.rules,
                scoring.openingCosts(),
                scoring.distances.clients().size(),
                this::termsOf);
    }

    /** Returns the best swap that the rules allow for each site, and the best addition, if they pay under the weights. */
    List<SiteSet> under(Values weights) {
        CostLists lists = terms.weighted(weights, 2 * terms.valueWithoutPenalty(weights));
        return new SwapSearch(lists, deadline)
                .payingSwaps(lists.choice().local(target.indices())).stream()
                        .map(set ->
                                SiteSet.of(target.candidates(), lists.choice().original(set)))
                        .toList();
    }

    /** After one swap no client goes beyond its second site of the target, which keeps the lists short. */
    private double[] termsOf(int client) {
        deadline.check();
        double[] row = scoring.termsOf(client);
        double second = Arrays.stream(target.indices())
                .mapToDouble(site -> row[site])
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        Arrays.setAll(row, site -> Math.min(row[site], second));
        return row;
    }
}
