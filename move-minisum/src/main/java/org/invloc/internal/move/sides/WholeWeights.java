package org.invloc.internal.move.sides;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;

/**
 * The weights as whole numbers without a common divisor. Their sums are then exact, so "half the weight" holds as it
 * does in the decimals typed, and rounding the half down tightens the bound.
 */
final class WholeWeights {
    private static final int MOST_DECIMALS = 9;

    /** Above this, whole numbers lie within a few roundings of any number. */
    private static final double LARGEST_DECIMAL = 1e12;

    /** Without short decimals, the total is scaled to this many bits. */
    private static final int BITS = 60;

    private final long[] weights;
    private final long total;
    private final long half;

    WholeWeights(Values given) {
        double scale = decimalScale(given);
        long rounding = 0;
        if (scale == 0) {
            scale = Math.scalb(1.0, BITS - Math.getExponent(given.sum()));
            rounding = (long) Ties.rounding(given.sum() * scale) / 2;
        }
        weights = new long[given.size()];
        long divisor = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.round(given.get(i) * scale);
            divisor = ArithmeticUtils.gcd(divisor, weights[i]);
        }
        divisor = Math.max(1, divisor);
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= divisor;
        }
        total = Arrays.stream(weights).sum();
        half = (total + 2 * rounding / divisor) / 2;
    }

    /** Returns the least power of ten that makes all weights whole, or zero. */
    private static double decimalScale(Values weights) {
        double scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS && weights.sum() * scale < 1L << BITS; decimals++) {
            if (areWhole(weights, scale)) {
                return scale;
            }
            scale *= 10;
        }
        return 0;
    }

    private static boolean areWhole(Values weights, double scale) {
        for (int i = 0; i < weights.size(); i++) {
            double scaled = weights.get(i) * scale;
            if (scaled > LARGEST_DECIMAL || Math.abs(scaled - Math.rint(scaled)) > Ties.rounding(scaled)) {
                return false;
            }
        }
        return true;
    }

    long of(int client) {
        return weights[client];
    }

    long total() {
        return total;
    }

    /** Returns the most that one side may hold. */
    long half() {
        return half;
    }
}
