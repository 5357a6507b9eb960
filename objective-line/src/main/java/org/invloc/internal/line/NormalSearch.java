package org.invloc.internal.line;

import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.numerics.BestFirst;

/**
 * Finds the direction of the line with the least weighted sum of distances, by branch and bound over its normal.
 *
 * <p>The best line with normal n passes through the weighted median of the clients along n. Its score is a convex,
 * piecewise linear function of n, so between two tried normals it lies above both their tangents, and the next trial is
 * where those cross. Each trial finds a new piece or proves a corner, so the search is finite and exact. A trial is
 * O(n), and a few dozen are usual; even a score that is the same in all directions takes only O(1/√gap).
 */
final class NormalSearch {
    private static final double GAP = 1e-13;

    /** The normals anticlockwise between two tried ones, with the least score possible among them and where. */
    private record Sector(Fit from, Fit to, PlaneVector weakest, double bound) {}

    private final WeightedPoints points;
    private final Deadline deadline;
    private final BestFirst<Sector> open = new BestFirst<>(Sector::bound);
    private Fit best;

    private NormalSearch(WeightedPoints points, Deadline deadline) {
        this.points = points;
        this.deadline = deadline;
        best = fit(new PlaneVector(1, 0));
    }

    /** Returns the line with the least score. */
    static Fit best(WeightedPoints points, Deadline deadline) {
        return new NormalSearch(points, deadline).run();
    }

    private Fit run() {
        Fit east = best;
        Fit north = fit(new PlaneVector(0, 1));
        best = east.score() < north.score() ? east : north;
        offer(east, north);
        offer(north, east.reversed());
        open.exploreWhile(bound -> bound < best.score() * (1 - GAP) && best.score() > 0, this::split);
        return best;
    }

    private void split(Sector sector) {
        Fit trial = fit(sector.weakest());
        best = trial.score() < best.score() ? trial : best;
        offer(sector.from(), trial);
        offer(trial, sector.to());
    }

    private Fit fit(PlaneVector normal) {
        deadline.check();
        return points.fit(normal);
    }

    /** Queues a sector unless one tangent holds throughout, to rounding: then the score is least at one of its ends. */
    private void offer(Fit from, Fit to) {
        PlaneVector bend = to.slope().plus(-1, from.slope());
        double leadAtFrom = -bend.dot(from.normal());
        double leadAtTo = bend.dot(to.normal());
        if (leadAtFrom <= 0 || leadAtTo <= 0) {
            return;
        }
        double share = leadAtFrom / (leadAtFrom + leadAtTo);
        PlaneVector crossing =
                from.normal().times(1 - share).plus(share, to.normal()).unit();
        if (Math.min(from.normal().cross(crossing), crossing.cross(to.normal())) > Math.ulp(1.0)) {
            open.add(new Sector(from, to, crossing, from.slope().dot(crossing)));
        }
    }
}
