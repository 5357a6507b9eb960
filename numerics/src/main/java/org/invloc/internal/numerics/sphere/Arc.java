package org.invloc.internal.numerics.sphere;

import java.util.stream.IntStream;

/**
 * The arc tangent that every great-circle distance needs. {@link Math#atan2} is a call into native code, and would take
 * most of a pass over the clients.
 */
public final class Arc {
    private static final int STEPS = 16;
    private static final double[] ANGLES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> StrictMath.atan((double) step / STEPS))
            .toArray();

    private Arc() {}

    /** Returns the angle from 0 to π, to two last places. The sine must not be negative, nor both zero. */
    public static double of(double sine, double cosine) {
        double run = Math.abs(cosine);
        double acute = sine <= run ? ofTangent(sine / run) : Math.PI / 2 - ofTangent(run / sine);
        return cosine < 0 ? Math.PI - acute : acute;
    }

    /** Turns back by the tabled angle below, which leaves a tangent so small that seven terms of its series suffice. */
    private static double ofTangent(double tangent) {
        int step = (int) (tangent * STEPS);
        double tabled = (double) step / STEPS;
        double rest = (tangent - tabled) / (1 + tangent * tabled);
        double s = rest * rest;
        double series = 1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9 - s * (1.0 / 11 - s * (1.0 / 13)))));
        return ANGLES[step] + (rest - rest * s * series);
    }
}
