package org.invloc.api.network;

import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** Finds the best set under given opening costs, with the solver that finds it under given weights. */
final class OpeningCostSearch implements SubproblemSolver<SiteSet>, StandIn {
    private final SubproblemSolver<SiteSet> chosen;

    @SuppressWarnings("unchecked") // It was chosen for an objective whose sites are sets.
    OpeningCostSearch(SubproblemSolver<?> chosen) {
        this.chosen = (SubproblemSolver<SiteSet>) chosen;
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
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof OpeningCostObjective, "varies only opening costs");
    }

    @Override
    public Subproblem<SiteSet> open(Problem problem, Scoring<SiteSet> scoring) {
        NetworkTerms network = (NetworkTerms) scoring;
        return new Subproblem<>() {
            @Override
            public Rival<SiteSet> best(Values costs) {
                return network.search(chosen, costs, Subproblem::best);
            }

            @Override
            public Rival<SiteSet> challenge(SiteSet target, Values costs, double share) {
                return network.search(chosen, costs, (forward, demand) -> forward.challenge(target, demand, share));
            }

            @Override
            public Rival<SiteSet> screen(SiteSet target, Values costs, double share) {
                return network.search(chosen, costs, (forward, demand) -> forward.screen(target, demand, share));
            }
        };
    }
}
