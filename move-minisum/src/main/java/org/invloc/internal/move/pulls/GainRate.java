package org.invloc.internal.move.pulls;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How fast λ·pull grows as a client goes along the line (t, 1) for t &gt; 0: D(t) = k(t)·(α − βt), with λ = (α, β).
 *
 * <p>Every track is that line, scaled and mirrored, so all clients share this function. A client's best stop is where D
 * falls through its price. D′ has the sign of N(t) = (p − 2)α − (p − 1)βt − (p + 1)αtᵖ + pβtᵖ⁺¹, and N″ has one root
 * at most. So Rolle's theorem brackets every root of N′, then of N, and no local minimum can be missed.
 */
final class GainRate {
    /** The range of t. Beyond it, a place's cost differs from that at the axis by less than any rounding. */
    static final double SMALLEST = 1e-250;

    static final double LARGEST = 1e250;

    /** An error in log t costs only its square, since the sum is stationary there. */
    private static final double ACCURACY = 1e-9;

    private static final int MOST_EVALUATIONS = 1000;

    private final SmoothNorm norm;
    private final double alpha;
    private final double beta;
    private final double[] extrema;
    private final double[] rates;

    GainRate(SmoothNorm norm, double alpha, double beta) {
        this(norm, alpha, beta, extrema(norm.p(), alpha, beta));
    }

    private GainRate(SmoothNorm norm, double alpha, double beta, double[] extrema) {
        this.norm = norm;
        this.alpha = alpha;
        this.beta = beta;
        this.extrema = extrema;
        rates = new double[extrema.length];
        for (int j = 0; j < rates.length; j++) {
            rates[j] = at(extrema[j], norm.turning(extrema[j]));
        }
    }

    /** Returns the rate on the opposite side of the target, which has its extrema in the same places. */
    GainRate opposite() {
        return new GainRate(norm, -alpha, -beta, extrema);
    }

    /** Returns D(t), given k(t). */
    double at(double t, double turning) {
        return turning * (alpha - beta * t);
    }

    /** Returns how many local extrema D has; between them it is monotone. */
    int extremumCount() {
        return extrema.length;
    }

    double extremum(int index) {
        return extrema[index];
    }

    double atExtremum(int index) {
        return rates[index];
    }

    /** Returns where D falls through the price, between two values of t at which it is above and below. */
    double fallsThrough(double price, double from, double to) {
        return root(t -> at(t, norm.turning(t)) - price, from, to);
    }

    private static double[] extrema(double p, double alpha, double beta) {
        double size = Math.max(Math.abs(alpha), Math.abs(beta));
        if (size == 0) {
            return new double[0];
        }
        double a = alpha / size;
        double b = beta / size;
        double bend = (p - 1) * a / (p * b);
        double[] bends = bend > SMALLEST && bend < LARGEST ? new double[] {bend} : new double[0];
        // Both are divided by a power of t beyond 1, which keeps their signs and their size finite.
        UnivariateFunction slope = t -> sum(-(p - 1) * b, p * (p + 1) * (b * t - a), t, p - 1);
        UnivariateFunction sign = t -> sum((p - 2) * a - (p - 1) * b * t, p * b * t - (p + 1) * a, t, p);
        return roots(sign, roots(slope, bends));
    }

    /** Returns (plain + scaled·t^exponent) / max(1, t^exponent). */
    private static double sum(double plain, double scaled, double t, double exponent) {
        return t <= 1 ? plain + scaled * Math.pow(t, exponent) : plain * Math.pow(1 / t, exponent) + scaled;
    }

    /** Returns the roots of a function that changes its sign at most once between any two of the cuts. */
    private static double[] roots(UnivariateFunction function, double[] cuts) {
        double[] roots = new double[cuts.length + 1];
        int count = 0;
        double from = SMALLEST;
        for (int j = 0; j <= cuts.length; j++) {
            double to = j < cuts.length ? cuts[j] : LARGEST;
            if (Math.signum(function.value(from)) * Math.signum(function.value(to)) < 0) {
                roots[count++] = root(function, from, to);
            }
            from = to;
        }
        return Arrays.copyOf(roots, count);
    }

    /** Finds a change of sign by Brent's method on log t, after steps outward from t = 1 have narrowed the range. */
    private static double root(UnivariateFunction function, double from, double to) {
        double lowest = Math.log(from);
        double highest = Math.log(to);
        UnivariateFunction ofLog = z -> function.value(z <= lowest ? from : z >= highest ? to : Math.exp(z));
        boolean positiveFirst = function.value(from) > 0;
        double low = lowest;
        double high = highest;
        for (double step = 1; high - low > 2 * step; step *= 2) {
            double probe = Math.max(low + step, Math.min(high - step, 0));
            if ((ofLog.value(probe) > 0) == positiveFirst) {
                low = probe;
            } else {
                high = probe;
            }
        }
        if (high - low <= ACCURACY) {
            return from;
        }
        // Brent's test of the bracket multiplies two values, which may underflow unless they are scaled.
        double atLow = Math.abs(ofLog.value(low));
        double atHigh = Math.abs(ofLog.value(high));
        if (atLow == 0 || atHigh == 0) {
            return Math.exp(atLow == 0 ? low : high);
        }
        double scale = Math.sqrt(atLow) * Math.sqrt(atHigh);
        return Math.exp(
                new BrentSolver(0, ACCURACY, 0).solve(MOST_EVALUATIONS, z -> ofLog.value(z) / scale, low, high));
    }
}
