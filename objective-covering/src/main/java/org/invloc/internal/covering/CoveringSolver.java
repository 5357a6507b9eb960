package org.invloc.internal.covering;

import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** Finds the site that covers the most weight: by {@link DiscSearch} under L2, and {@link BoxSweep} under L1 and L∞. */
public final class CoveringSolver implements SubproblemSolver<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public CoveringSolver() {}

    @Override
    public String id() {
        return "covering-sweep";
    }

    @Override
    public String description() {
        return "Exact sweeps for the site that covers the most weight";
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof Covering, "solves only the objective \"covering\"");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        double p = problem.setup().metric().exponent().orElseThrow();
        return new BestCover(problem, p == 2 ? new Discs(problem) : new BoxSweep(problem, p == 1));
    }
}
