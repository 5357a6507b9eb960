package org.invloc.internal.sites;

import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.SetRules;
import org.invloc.internal.sites.median.MedianSearch;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;

/** Puts the rules for a set in the search's terms: fixed and excluded sites are decided, and the rest is a quota. */
final class RuledSearch {
    private RuledSearch() {}

    /** Prepares to search among the sets that obey the rules, except that {@code fewest} sites will do. */
    static MedianSearch of(SiteDistances distances, SetRules rules, int fewest, double[] openingCosts) {
        Candidates candidates = rules.candidates();
        int sites = candidates.ids().size();
        Quota quota = new Quota(sites, fewest, rules.most(), candidates.existing()::contains, rules.leastKept());
        SiteStates states = new SiteStates(sites);
        IntStream.of(candidates.fixed().indices()).forEach(site -> states.decide(site, true));
        IntStream.of(candidates.excluded().indices()).forEach(site -> states.decide(site, false));
        return new MedianSearch(distances.source(), SiteChoice.of(quota, openingCosts), states, distances.deadline());
    }
}
