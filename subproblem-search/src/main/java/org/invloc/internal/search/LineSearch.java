package org.invloc.internal.search;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.invloc.api.spi.Ties;

/**
 * Minimises a convex function of one number by Brent's method, and proves the result.
 *
 * <p>Brent's method can stop early at a kink, where rounding decides a comparison. So each result is probed on a ladder
 * of steps that grow by a constant ratio: by convexity, one rung gains at least that share of whatever is left to gain.
 * The best rung's neighbours bracket the next search.
 */
final class LineSearch {
    record Sample(double place, double value) {}

    private record Bracket(double low, Sample best, double high) {}

    private static final double RUNG_RATIO = 16;
    private static final double FARTHEST_REACHES = 1e12;
    private static final double RELATIVE_ACCURACY = 1e-14;
    private static final int MOST_SEARCHES = 12;

    private final double resolution;
    private final double reach;
    private final double noise;
    private boolean alwaysSettled = true;

    /** Takes the least step worth making, the distance within which to look at least, and the rounding of a value. */
    LineSearch(double resolution, double reach, double noise) {
        this.resolution = resolution;
        this.reach = reach;
        this.noise = noise;
    }

    /** Tells whether every search so far ended with nothing left to gain. */
    boolean alwaysSettled() {
        return alwaysSettled;
    }

    Sample minimise(DoubleUnaryOperator function, double start) {
        Sample best = sample(function, start);
        for (int search = 0; search < MOST_SEARCHES; search++) {
            Bracket up = climb(function, best, 1);
            Bracket down = climb(function, best, -1);
            Bracket bracket = up.best().value() <= down.best().value() ? up : down;
            double gain = best.value() - bracket.best().value();
            if (gain <= (search == 0 ? 0 : noise + Ties.rounding(best.value()))) {
                return bracket.best();
            }
            best = brent(function, bracket);
        }
        alwaysSettled = false;
        return best;
    }

    /** Steps to one side, as far as the reach and then for as long as the function keeps falling. */
    private Bracket climb(DoubleUnaryOperator function, Sample from, int side) {
        Sample best = from;
        double bestStep = 0;
        for (double step = resolution; step <= RUNG_RATIO * Math.max(reach, bestStep); step *= RUNG_RATIO) {
            if (step > FARTHEST_REACHES * reach) {
                alwaysSettled = false;
                break;
            }
            Sample rung = sample(function, from.place() + side * step);
            if (rung.value() < best.value()) {
                best = rung;
                bestStep = step;
            }
        }
        double beyond = from.place() + side * RUNG_RATIO * bestStep;
        return new Bracket(Math.min(from.place(), beyond), best, Math.max(from.place(), beyond));
    }

    /** Works in offsets from the best rung, since Brent's tolerance is relative to the variable. */
    private Sample brent(DoubleUnaryOperator function, Bracket bracket) {
        double origin = bracket.best().place();
        UnivariatePointValuePair found = new BrentOptimizer(RELATIVE_ACCURACY, resolution / RUNG_RATIO)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(offset -> function.applyAsDouble(origin + offset)),
                        new SearchInterval(bracket.low() - origin, bracket.high() - origin, 0));
        return new Sample(origin + found.getPoint(), found.getValue());
    }

    private static Sample sample(DoubleUnaryOperator function, double place) {
        double value = function.applyAsDouble(place);
        if (Double.isNaN(value)) {
            throw new IllegalStateException("the objective scored a site NaN");
        }
        return new Sample(place, value);
    }
}
