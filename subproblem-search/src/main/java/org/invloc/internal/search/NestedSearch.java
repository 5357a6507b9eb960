package org.invloc.internal.search;

import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.rounding.WeightGrowthGuard;

/**
 * Minimises a convex score over the plane by a line search in x, each of whose trials is a line search in y.
 *
 * <p>The least score over y is convex in x, so unlike a simplex or coordinate search this cannot stick on a ridge. It
 * takes some thousands of scores, and places a smooth minimum to about 1e-8 of the clients' extent.
 *
 * <p>Degenerate cases: where a segment or a region is best, any point of it is returned. A score that falls without end,
 * or a search that does not settle, gives a rival that is unproved.
 */
final class NestedSearch implements Subproblem<Point> {
    /** Weights that have grown more can hide a lead in the rounding of the score. */
    private static final double MOST_GROWTH = 1e4;

    private final Problem problem;
    private final Scoring<Point> scoring;
    private final WeightGrowthGuard growthGuard;

    NestedSearch(Problem problem, Scoring<Point> scoring) {
        this.problem = problem;
        this.scoring = scoring;
        growthGuard = new WeightGrowthGuard(problem.clients(), MOST_GROWTH);
    }

    @Override
    public Rival<Point> best(Values weights) {
        return searchFrom(problem.clients().box().centre(), weights);
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights, double share) {
        if (share > 0) {
            return best(weights);
        }
        return growthGuard.check(searchFrom(target, weights), weights);
    }

    private Rival<Point> searchFrom(Point start, Values weights) {
        Box box = problem.clients().box();
        double reach = box.extent() + Math.hypot(start.x() - box.minX(), start.y() - box.minY());
        reach = reach > 0 ? reach : Math.max(1, box.magnitude());
        double resolution = Math.max(Ties.of(problem.clients(), start).length(), Ties.rounding(reach));
        double scoreAfar = scoring.score(new Point(start.x() + reach, start.y() + reach), weights);
        LineSearch search = new LineSearch(resolution, reach, Math.abs(scoreAfar) * resolution / reach);

        double x = search.minimise(
                        trialX -> bestOnUpright(search, trialX, start.y(), weights)
                                .value(),
                        start.x())
                .place();
        Point site = new Point(x, bestOnUpright(search, x, start.y(), weights).place());
        return search.alwaysSettled() ? Rival.global(site) : Rival.unproved(site);
    }

    private LineSearch.Sample bestOnUpright(LineSearch search, double x, double startY, Values weights) {
        return search.minimise(
                y -> {
                    problem.deadline().check();
                    return scoring.score(new Point(x, y), weights);
                },
                startY);
    }
}
