package org.invloc.internal.roads;

import java.nio.file.Path;
import java.util.Optional;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;

/** Provides the time or the distance by road. The system property {@code invloc.cache} names a folder for imports. */
public final class RoadDistance implements Distance {
    static final String ID = "roads";

    /** For {@link java.util.ServiceLoader}. */
    public RoadDistance() {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Minutes or kilometres to candidate sites, on the roads of an OpenStreetMap extract";
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        // A parameter could come from a request to the server, which must not choose a folder.
        Optional<Path> cache = Optional.ofNullable(System.getProperty("invloc.cache"))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, ID));
        return new RoadMetric(parameters, cache);
    }
}
