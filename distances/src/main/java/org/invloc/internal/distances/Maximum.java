package org.invloc.internal.distances;

import java.util.OptionalDouble;
import org.invloc.api.spi.Ties;

/** The L∞ norm, which has a kink wherever the site is on a diagonal of the client. */
final class Maximum extends PlanarMetric {
    @Override
    public OptionalDouble exponent() {
        return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    double length(double dx, double dy) {
        return Math.max(Math.abs(dx), Math.abs(dy));
    }

    @Override
    double slope(double dx, double dy, double vx, double vy, Ties ties) {
        double leadOfX = ties.snap(Math.abs(dx) - Math.abs(dy));
        if (leadOfX == 0) {
            return Math.max(slopeOfAbs(dx, vx), slopeOfAbs(dy, vy));
        }
        return leadOfX > 0 ? slopeOfAbs(dx, vx) : slopeOfAbs(dy, vy);
    }
}
