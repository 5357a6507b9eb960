package org.invloc.internal.sites.centres;

import org.invloc.api.SiteSet;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** The exact solver of the p-centre and the set cover. {@code CoverSearch} has the method. */
public final class CoverSolver implements SubproblemSolver<SiteSet> {
    /** For {@link java.util.ServiceLoader}. */
    public CoverSolver() {}

    @Override
    public String id() {
        return "covers";
    }

    @Override
    public String description() {
        return "Local search, then branch and bound on covers, for p-centre and set-cover";
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(
                setup.objective() instanceof PCentre || setup.objective() instanceof SetCover,
                "solves only p-centre and set-cover");
    }

    @Override
    public Subproblem<SiteSet> open(Problem problem, Scoring<SiteSet> scoring) {
        return problem.setup().objective() instanceof PCentre
                ? new PCentreSearch(problem)
                : new SetCoverSearch(problem);
    }
}
