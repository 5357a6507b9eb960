package org.invloc.internal.line;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.invloc.api.spi.Deadline;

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
    private record Sector(Fit from, Fit to, Vector weakest, double bound) {}

    private final WeightedPoints points;
    private final Deadline deadline;
    private final Queue<Sector> open = new PriorityQueue<>(Comparator.comparingDouble(Sector::bound));

    NormalSearch(WeightedPoints points, Deadline deadline) {
        this.points = points;
        this.deadline = deadline;
    }

    Fit run() {
        Fit east = fit(new Vector(1, 0));
        Fit north = fit(new Vector(0, 1));
        Fit best = east.score() < north.score() ? east : north;
        offer(east, north);
        offer(north, east.reversed());
        while (!open.isEmpty() && open.element().bound() < best.score() * (1 - GAP) && best.score() > 0) {
            Sector sector = open.remove();
            Fit trial = fit(sector.weakest());
            best = trial.score() < best.score() ? trial : best;
            offer(sector.from(), trial);
            offer(trial, sector.to());
        }
        return best;
    }

    private Fit fit(Vector normal) {
        deadline.check();
        return points.fit(normal);
    }

    /** Queues a sector unless one tangent holds throughout, to rounding: then the score is least at one of its ends. */
    private void offer(Fit from, Fit to) {
        Vector bend = to.slope().plus(from.slope().times(-1));
        double leadAtFrom = -bend.dot(from.normal());
        double leadAtTo = bend.dot(to.normal());
        if (leadAtFrom <= 0 || leadAtTo <= 0) {
            return;
        }
        double share = leadAtFrom / (leadAtFrom + leadAtTo);
        Vector crossing =
                from.normal().times(1 - share).plus(to.normal().times(share)).unit();
        if (Math.min(from.normal().cross(crossing), crossing.cross(to.normal())) > Math.ulp(1.0)) {
            open.add(new Sector(from, to, crossing, from.slope().dot(crossing)));
        }
    }
}
