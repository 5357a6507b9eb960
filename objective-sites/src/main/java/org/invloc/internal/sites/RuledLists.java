package org.invloc.internal.sites;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.SetRules;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;

/** Puts the rules for a set in the search's terms: fixed and excluded sites are decided, and the rest is a quota. */
final class RuledLists {
    private RuledLists() {}

    /** Takes each client's cost at each candidate, of which one that is not excluded must be finite. */
    static CostLists of(SetRules rules, double[] openingCosts, int clients, IntFunction<double[]> rows) {
        return of(rules, rules.fewest(), openingCosts, clients, rows);
    }

    /** Does the same, but lets a set be smaller than the rules do. */
    static CostLists ofUpToCount(SetRules rules, double[] openingCosts, int clients, IntFunction<double[]> rows) {
        return of(rules, 1, openingCosts, clients, rows);
    }

    private static CostLists of(
            SetRules rules, int fewest, double[] openingCosts, int clients, IntFunction<double[]> rows) {
        Candidates candidates = rules.candidates();
        int sites = candidates.ids().size();
        Quota quota = new Quota(sites, fewest, rules.most(), candidates.existing()::contains, rules.leastKept());
        CostLists all = CostLists.of(clients, SiteChoice.of(quota, openingCosts), rows);
        SiteStates states = new SiteStates(sites);
        IntStream.of(candidates.fixed().indices()).forEach(site -> states.decide(site, true));
        IntStream.of(candidates.excluded().indices()).forEach(site -> states.decide(site, false));
        return states.decided() == 0 ? all : all.restrictedTo(states, client -> Double.POSITIVE_INFINITY);
    }
}
