package org.invloc.api.network;

import org.invloc.api.SiteSet;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;

/** An objective for sets of sites, as a weighted sum of their opening costs. */
final class OpeningCostObjective extends SumObjective<SiteSet> implements StandIn {
    private final Objective<SiteSet> chosen;

    @SuppressWarnings("unchecked") // It reads candidates and their opening costs, so its sites are sets.
    OpeningCostObjective(Objective<?> chosen) {
        this.chosen = (Objective<SiteSet>) chosen;
    }

    @Override
    public Provider chosen() {
        return chosen;
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    protected NetworkTerms terms(Problem problem) {
        return new NetworkTerms(chosen, problem);
    }

    @Override
    public Scoring<SiteSet> scoring(Problem problem) {
        return terms(problem);
    }

    @Override
    protected RowSource<SiteSet> rows(Problem problem, Terms<SiteSet> terms, SiteSet target) {
        NetworkTerms network = (NetworkTerms) terms;
        network.checkTarget(target);
        return new NetworkRows(super.rows(problem, terms, target), network, target, problem);
    }
}
