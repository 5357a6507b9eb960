package org.invloc.internal.minimax;

import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.minimax.centre.WeightedCentre;
import org.invloc.internal.minimax.geometry.WeightedDistances;

/** Provides {@link WeightedCentre}: the weighted 1-centre under every convex distance and on the sphere. */
public final class CentreSolver implements SubproblemSolver<Point> {
    /** For {@link java.util.ServiceLoader}. */
    public CentreSolver() {}

    @Override
    public String id() {
        return "centre";
    }

    @Override
    public String description() {
        return "The weighted 1-centre in expected linear time, under any norm and on the sphere";
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(setup.objective().id().equals(Minimax.ID), "solves only minimax")
                .and(Support.onlyIf(
                        setup.metric().isConvex() || WeightedDistances.isOnSphere(setup),
                        "needs a convex distance or the great circle"));
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return new WeightedCentre(problem);
    }
}
