package org.invloc.internal.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.invloc.internal.roads.network.RouteLength;

/** Provides the time or the distance by road. The system property {@code invloc.cache} names a folder for imports. */
public final class RoadDistance implements Distance {
    static final String ID = "roads";

    // These are not listed as parameters, since they come from the options of their names and not from `set`.
    private static final Parameter BY = Parameter.optional("by", "time or distance", "time");
    private static final Parameter TRAVEL = Parameter.optional("travel", "car, bike or foot", "car");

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
        return new RoadMetric(
                chosen(parameters, TRAVEL, WayOfTravel.values()), chosen(parameters, BY, RouteLength.values()), cache);
    }

    private static <E extends Enum<E>> E chosen(Parameters parameters, Parameter parameter, E[] choices) {
        List<String> names = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return choices[names.indexOf(parameters.choice(parameter, names))];
    }
}
