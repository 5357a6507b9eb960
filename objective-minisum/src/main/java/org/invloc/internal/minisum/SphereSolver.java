package org.invloc.internal.minisum;

import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Support;
import org.invloc.internal.minisum.drift.GlobeDomain;
import org.invloc.internal.minisum.drift.WorstRivalSearch;
import org.invloc.internal.minisum.sphere.SphericalMedian;
import org.invloc.internal.numerics.sphere.Globe;

/** Provides {@link SphericalMedian}. */
public final class SphereSolver extends MinisumSolver {
    /** For {@link java.util.ServiceLoader}. */
    public SphereSolver() {}

    @Override
    public String id() {
        return "sphere";
    }

    @Override
    public String description() {
        return "Newton's method within a region and branch and bound over the globe, for minisum under great-circle";
    }

    @Override
    Support supportsNorm(Setup setup) {
        return Support.onlyIf(setup.norm().equals("great-circle"), "needs the norm great-circle");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return new SphericalMedian(problem);
    }

    @Override
    public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
        return Optional.of(new WorstRivalSearch(
                problem, target, new GlobeDomain(Globe.of(problem)), new SphericalMedian(problem)::descendFrom));
    }
}
