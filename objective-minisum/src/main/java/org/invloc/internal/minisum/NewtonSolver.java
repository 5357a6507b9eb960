package org.invloc.internal.minisum;

import java.util.Optional;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Support;
import org.invloc.internal.minisum.drift.PlaneDomain;
import org.invloc.internal.minisum.drift.WorstRivalSearch;
import org.invloc.internal.minisum.newton.GuardedNewton;
import org.invloc.internal.minisum.newton.LpDistanceSum;
import org.jspecify.annotations.Nullable;

/** Provides {@link GuardedNewton} for the smooth Lp norms. */
public final class NewtonSolver extends MinisumSolver {
    /** For {@link java.util.ServiceLoader}. */
    public NewtonSolver() {}

    @Override
    public String id() {
        return "newton";
    }

    @Override
    public String description() {
        return "Newton's method guarded by cutting planes, for minisum under l2 and any other smooth Lp";
    }

    @Override
    Support supportsNorm(Setup setup) {
        double p = exponent(setup);
        return Support.onlyIf(p > 1 && p < Double.POSITIVE_INFINITY, "needs an Lp norm other than l1 and linf");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return new Search(problem);
    }

    @Override
    public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
        PlaneDomain domain = PlaneDomain.ofNorm(problem.clients(), exponent(problem.setup()));
        Search search = new Search(problem);
        return Optional.of(new WorstRivalSearch(
                problem,
                target,
                domain,
                (start, weights) -> search.best(weights).site()));
    }

    private static final class Search implements Subproblem<Point> {
        private final Problem problem;
        private final Clients clients;
        private @Nullable Point lastBest;

        Search(Problem problem) {
            this.problem = problem;
            clients = problem.clients();
        }

        @Override
        public Rival<Point> best(Values weights) {
            return descend(CentroidSolver.centroid(clients, weights), weights, GuardedNewton.TO_ROUNDING);
        }

        @Override
        public Rival<Point> challenge(Point target, Values weights, double share) {
            if (share > 0) {
                return fromLastBest(weights, share);
            }
            // Offsets from a far-off target would lose the digits that tell the clients apart.
            Box box = clients.box();
            boolean near = Math.hypot(target.x() - box.minX(), target.y() - box.minY()) <= 2 * box.extent();
            return near ? descend(target, weights, GuardedNewton.TO_PROOF) : best(weights);
        }

        /** The weights change little from round to round, so the last best site is the best start. */
        private Rival<Point> fromLastBest(Values weights, double share) {
            Point start = lastBest == null ? CentroidSolver.centroid(clients, weights) : lastBest;
            Rival<Point> best = descend(start, weights, GuardedNewton.gapFor(share));
            lastBest = best.site();
            return best;
        }

        private Rival<Point> descend(Point start, Values weights, double gap) {
            return new GuardedNewton(
                            new LpDistanceSum(clients, weights, exponent(problem.setup()), start), problem.deadline())
                    .minimise(gap);
        }
    }
}
