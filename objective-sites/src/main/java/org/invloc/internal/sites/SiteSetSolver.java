package org.invloc.internal.sites;

import java.util.Optional;
import org.invloc.api.Capacities;
import org.invloc.api.InvalidInputException;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.sites.capacity.CapacityScoring;

/** The exact solver of the p-median and the maximal cover. {@code MedianSearch} has the method. */
public final class SiteSetSolver implements SubproblemSolver<SiteSet> {
    /** For {@link java.util.ServiceLoader}. */
    public SiteSetSolver() {}

    @Override
    public String id() {
        return "site-sets";
    }

    @Override
    public String description() {
        return "Swaps, then branch and bound on a Lagrangian relaxation, for p-median and max-cover";
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof SiteSetObjective, "solves only p-median and max-cover");
    }

    @Override
    public Subproblem<SiteSet> open(Problem problem, Scoring<SiteSet> scoring) {
        if (scoring instanceof CapacityScoring limited) {
            return limited.subproblem();
        }
        return new SiteSetSearch(problem, scoringOf(problem));
    }

    @Override
    public Optional<DriftSearch<SiteSet>> openDrift(Problem problem, SiteSet target) {
        if (problem.clients().attachment(Capacities.class).isPresent()) {
            throw new InvalidInputException("A drift of the weights cannot be assessed under capacities, since it also"
                    + " changes who is served from where. Drop them with `capacity none`, or solve with"
                    + " `vary opening-costs`.");
        }
        SiteSetScoring scoring = scoringOf(problem);
        scoring.rules.checkTarget(target);
        return Optional.of(scoring.driftSearch(new SiteSetSearch(problem, scoring)));
    }

    private static SiteSetScoring scoringOf(Problem problem) {
        return ((SiteSetObjective) problem.setup().objective()).scoringOf(problem);
    }
}
