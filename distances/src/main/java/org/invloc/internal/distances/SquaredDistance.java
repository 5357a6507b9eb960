package org.invloc.internal.distances;

import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Ties;

/** Provides the square of the Euclidean distance, which is smooth everywhere. */
public final class SquaredDistance implements Distance {
    /** For {@link java.util.ServiceLoader}. */
    public SquaredDistance() {}

    @Override
    public String id() {
        return "squared";
    }

    @Override
    public String description() {
        return "The square of the straight-line distance";
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        return new PlanarMetric() {
            @Override
            double length(double dx, double dy) {
                return dx * dx + dy * dy;
            }

            @Override
            double slope(double dx, double dy, double vx, double vy, Ties ties) {
                return 2 * (dx * vx + dy * vy);
            }
        };
    }
}
