package org.invloc.internal.distances;

import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;

/** Provides the distance over the surface of the Earth, taken as a sphere. */
public final class GreatCircleDistance implements Distance {
    /** For {@link java.util.ServiceLoader}. */
    public GreatCircleDistance() {}

    @Override
    public String id() {
        return "great-circle";
    }

    @Override
    public String description() {
        return "Kilometres over a sphere of radius 6371.0088 km, for latitudes and longitudes";
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        return new GreatCircle();
    }
}
