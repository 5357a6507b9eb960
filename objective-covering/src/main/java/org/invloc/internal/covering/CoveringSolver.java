package org.invloc.internal.covering;

import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.covering.sweep.BestCoverSearch;
import org.invloc.internal.covering.terms.MissedClients;

/** Finds the site that covers the most weight: by {@link BestCoverSearch}. */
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
        return new BestCoverSearch(problem);
    }

    @Override
    public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
        return Optional.of(DriftSearch.ofCover(new MissedClients(problem), new BestCoverSearch(problem)));
    }
}
