package org.invloc.internal.search;

import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** Provides {@link NestedSearch}, so that a new norm or convex objective works without a solver of its own. */
public final class SearchSolver implements SubproblemSolver<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public SearchSolver() {}

    @Override
    public String id() {
        return "search";
    }

    @Override
    public String description() {
        return "Nested line searches: slow, but right for any convex objective of a point";
    }

    @Override
    public int priority() {
        return -100;
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(
                setup.objective().isConvex(setup),
                "needs a convex score, but \"" + setup.objective().id() + "\" under the norm \"" + setup.norm()
                        + "\" is not declared so by isConvex");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return new NestedSearch(problem, scoring);
    }
}
