package org.invloc.internal.minimax.centre;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Point;
import org.invloc.api.spi.Ties;

/**
 * Finds the centre of a few clients under any convex distance, from values alone.
 *
 * <p>The least score over y is convex in x, so a golden-section search within another finds the least score to
 * rounding. It also places the centre to rounding if three clients settle it. If two do, the score is flat along their
 * bisector, and the point between them is taken instead.
 */
final class GoldenSectionCentre {
    private static final double SMALLER_SECTION = (3 - Math.sqrt(5)) / 2;
    private static final int STEPS_TO_ROUNDING = 80;
    private static final int HALVINGS_TO_ROUNDING = 64;
    private static final int MOST_WIDENINGS = 12;
    private static final double WIDENING = 8;
    private static final double INTERIOR_SHARE = 0.9;

    private final WeightedSubset core;
    private final Box box;

    GoldenSectionCentre(WeightedSubset core) {
        this.core = core;
        double[] xs = IntStream.range(0, core.size())
                .mapToDouble(k -> core.point(k).x())
                .sorted()
                .toArray();
        double[] ys = IntStream.range(0, core.size())
                .mapToDouble(k -> core.point(k).y())
                .sorted()
                .toArray();
        box = new Box(xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]);
    }

    /** Under a lopsided distance the centre can lie far outside the clients' box, so the search widens until it fits. */
    Point centre() {
        Point middle = box.centre();
        if (box.extent() == 0) {
            return middle;
        }
        double reach = box.extent() + Ties.rounding(box.magnitude());
        for (int widenings = 0; widenings < MOST_WIDENINGS; widenings++, reach *= WIDENING) {
            Point site = bestWithin(middle, reach);
            if (Math.max(Math.abs(site.x() - middle.x()), Math.abs(site.y() - middle.y())) < INTERIOR_SHARE * reach) {
                return betweenTwoIfAsGood(site);
            }
        }
        throw new IllegalStateException("the distances keep falling far from every client");
    }

    private Point bestWithin(Point middle, double reach) {
        DoubleFunction<Point> bestAt = x -> new Point(x, minimise(y -> core.score(new Point(x, y)), middle.y(), reach));
        return bestAt.apply(minimise(x -> core.score(bestAt.apply(x)), middle.x(), reach));
    }

    private double minimise(DoubleUnaryOperator function, double start, double reach) {
        core.deadline().check();
        double low = start - reach;
        double high = start + reach;
        double best = start;
        double least = function.applyAsDouble(best);
        for (int step = 0; step < STEPS_TO_ROUNDING; step++) {
            double trial = best + SMALLER_SECTION * ((high - best > best - low ? high : low) - best);
            if (trial == best) {
                break;
            }
            double value = function.applyAsDouble(trial);
            double worse = value < least ? best : trial;
            best = value < least ? trial : best;
            least = Math.min(least, value);
            low = worse < best ? worse : low;
            high = worse > best ? worse : high;
        }
        return best;
    }

    private Point betweenTwoIfAsGood(Point found) {
        double asGood = worstNextTo(found) * (1 + Ties.rounding(1));
        for (int one = core.size() - 1; one > 0; one--) {
            for (int other = 0; other < one; other++) {
                Point site = balance(one, other);
                if (core.score(site) <= asGood) {
                    return site;
                }
            }
        }
        return found;
    }

    /** Returns the score that rounding the site's coordinates can lead to. */
    private double worstNextTo(Point site) {
        double step = Math.ulp(box.magnitude());
        double worst = 0;
        for (double x : new double[] {site.x() - step, site.x() + step}) {
            for (double y : new double[] {site.y() - step, site.y() + step}) {
                worst = Math.max(worst, core.score(new Point(x, y)));
            }
        }
        return worst;
    }

    /** Returns the point between two members at which their weighted distances are equal. */
    private Point balance(int one, int other) {
        Point from = core.point(one);
        Point to = core.point(other);
        Point site = from;
        double share = 0;
        for (int halving = 1; halving <= HALVINGS_TO_ROUNDING; halving++) {
            double trialShare = share + Math.scalb(1.0, -halving);
            Point trial =
                    new Point(from.x() + trialShare * (to.x() - from.x()), from.y() + trialShare * (to.y() - from.y()));
            if (core.height(one, trial) <= core.height(other, trial)) {
                share = trialShare;
                site = trial;
            }
        }
        return site;
    }
}
