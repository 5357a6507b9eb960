package org.invloc.internal.circle;

import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.circle.search.CentreSearch;

/** Finds the best centre for a circle of fixed radius, by {@link CentreSearch}. */
public final class MedianCircleSolver implements SubproblemSolver<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public MedianCircleSolver() {}

    @Override
    public String id() {
        return "median-circle";
    }

    @Override
    public String description() {
        return "Branch and bound, with a proved gap, for the centre of a circle";
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective() instanceof MedianCircle, "solves only the objective \"circle\"");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return new CentreSearch(problem);
    }
}
