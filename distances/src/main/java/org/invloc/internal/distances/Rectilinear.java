package org.invloc.internal.distances;

import java.util.OptionalDouble;
import org.invloc.api.spi.Ties;

/** The L1 norm, which has a kink wherever the site is level with the client. */
final class Rectilinear extends PlanarMetric {
    @Override
    public OptionalDouble exponent() {
        return OptionalDouble.of(1);
    }

    @Override
    double length(double dx, double dy) {
        return Math.abs(dx) + Math.abs(dy);
    }

    @Override
    double slope(double dx, double dy, double vx, double vy, Ties ties) {
        return slopeOfAbs(dx, vx) + slopeOfAbs(dy, vy);
    }
}
