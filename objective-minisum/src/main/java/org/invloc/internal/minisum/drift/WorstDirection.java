package org.invloc.internal.minisum.drift;

import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Slopes;
import org.invloc.internal.numerics.BestFirst;

/**
 * Finds the least drift beyond which a small step from the target helps: the least Σ wᵢ·φᵢ′ / Σ wᵢ·abs(φᵢ′) over all
 * directions. It is zero at once where every distance is smooth, since the opposite step negates the ratio.
 *
 * <p>The directions run round a square, in stretches that are halved. Each slope is convex or concave along a stretch,
 * so its values at the ends and in the middle give two lines below it, on which the ratio is least at an end.
 */
final class WorstDirection {
    private static final double ACCURACY = 1e-9;

    /** The slopes under L1 and L∞ are linear between these. */
    private static final int[][] COMPASS = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

    private record Stretch(Point from, Point middle, Point to, double bound) {}

    private final Slopes slopes;
    private final Values weights;
    private final BestFirst<Stretch> open = new BestFirst<>(Stretch::bound);
    private Point direction = new Point(1, 0);
    private double least = Double.POSITIVE_INFINITY;

    WorstDirection(Slopes slopes, Values weights, Deadline deadline) {
        this.slopes = slopes;
        this.weights = weights;
        for (int k = 0; k < COMPASS.length; k++) {
            int[] next = COMPASS[(k + 1) % COMPASS.length];
            add(new Point(COMPASS[k][0], COMPASS[k][1]), new Point(next[0], next[1]));
        }
        open.exploreWhile(bound -> Math.max(0, bound) < least - ACCURACY, stretch -> {
            deadline.check();
            add(stretch.from(), stretch.middle());
            add(stretch.middle(), stretch.to());
        });
    }

    Point direction() {
        return direction;
    }

    /** Returns the drift, which is infinite if no step changes any distance at first. */
    double drift() {
        return least <= ACCURACY ? 0 : least;
    }

    private void add(Point from, Point to) {
        Point middle = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
        Ratio atFrom = new Ratio();
        Ratio atMiddle = new Ratio();
        Ratio belowFrom = new Ratio();
        Ratio belowTo = new Ratio();
        for (int i = 0; i < weights.size(); i++) {
            double start = weights.get(i) * slopes.along(i, from.x(), from.y());
            double centre = weights.get(i) * slopes.along(i, middle.x(), middle.y());
            double end = weights.get(i) * slopes.along(i, to.x(), to.y());
            atFrom.add(start);
            atMiddle.add(centre);
            belowFrom.add(Math.min(start, 2 * centre - end));
            belowTo.add(Math.min(end, 2 * centre - start));
        }
        offer(from, atFrom.value());
        offer(middle, atMiddle.value());
        if (!middle.equals(from) && !middle.equals(to)) {
            open.add(new Stretch(from, middle, to, Math.min(belowFrom.value(), belowTo.value())));
        }
    }

    private void offer(Point candidate, double ratio) {
        if (ratio < least) {
            least = ratio;
            direction = candidate;
        }
    }

    private static final class Ratio {
        private double sum;
        private double size;

        void add(double slope) {
            sum += slope;
            size += Math.abs(slope);
        }

        double value() {
            return size == 0 ? Double.POSITIVE_INFINITY : sum / size;
        }
    }
}
