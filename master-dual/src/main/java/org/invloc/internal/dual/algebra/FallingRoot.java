package org.invloc.internal.dual.algebra;

/**
 * Proposes where to look next for the root of a function that falls, and is positive at zero. The caller evaluates the
 * function and decides when to stop.
 *
 * <p>It follows Newton's method or the secant, either of which is exact on the last piece of a piecewise linear
 * function. It bisects whenever they leave the bracket or fail to halve the value, and grows the step until there is one.
 */
public final class FallingRoot {
    private static final double MOST_GROWTH = 100;

    /** A bracket whose ends differ by this factor is bisected by magnitude. */
    private static final double WIDE = 16;

    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private double lastPlace;
    private double lastValue;
    private double leastMiss = Double.POSITIVE_INFINITY;

    public FallingRoot(double valueAtZero) {
        lastValue = valueAtZero;
    }

    /** Takes the function's value at a positive place, and returns the next place by the secant. */
    public double next(double place, double value) {
        return next(place, value, (lastValue - value) / (place - lastPlace));
    }

    /** Takes the function's value at a positive place and how fast it falls there, and returns the next place. */
    public double next(double place, double value, double steepness) {
        lastPlace = place;
        lastValue = value;
        if (value > 0) {
            low = place;
        } else {
            high = place;
        }
        double guess = steepness > 0 ? place + value / steepness : Double.POSITIVE_INFINITY;
        if (!isBracketed()) {
            return Math.min(guess, MOST_GROWTH * place);
        }
        boolean converging = Math.abs(value) <= leastMiss / 2;
        leastMiss = Math.min(leastMiss, Math.abs(value));
        if (converging && guess > low && guess < high) {
            return guess;
        }
        return low == 0 ? high / WIDE : high > WIDE * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
    }

    /** Tells whether the function has been seen to reach zero. */
    public boolean isBracketed() {
        return high < Double.POSITIVE_INFINITY;
    }

    /** Returns the farthest place at which the function was seen to be positive. */
    public double low() {
        return low;
    }
}
