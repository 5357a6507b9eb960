package org.invloc.internal.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceSource;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.TableRequest;
import org.invloc.internal.roads.extract.Extract;
import org.invloc.internal.roads.extract.RoadImport;
import org.invloc.internal.roads.extract.RoadNetwork;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.invloc.internal.roads.network.RoadTable;
import org.invloc.internal.roads.network.RouteLength;

/**
 * The least time or distance from each client to each site. It measures only whole tables, which come with an extract.
 *
 * @param cache the folder in which imports are kept
 */
record RoadMetric(Parameters parameters, Optional<Path> cache) implements Metric {
    private static final String CREDIT =
            "Roads © OpenStreetMap contributors, under the Open Database License: openstreetmap.org/copyright";

    // The provider does not list these, since they come from the options of their names and not from `set`. They have
    // no defaults, under which a misspelt key would pass.
    private static final Parameter BY = Parameter.required("by", "time or distance");
    private static final Parameter TRAVEL = Parameter.required("travel", "car, bike or foot");

    @Override
    public boolean isGeographic() {
        return true;
    }

    @Override
    public double between(Point site, double x, double y) {
        throw noExtract();
    }

    @Override
    public DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
        throw noExtract();
    }

    @Override
    public DistanceMatrix measure(TableRequest request) {
        if (!request.clients().isGeographic()) {
            throw new InvalidInputException("`roads` needs latitudes and longitudes, but the clients have x and y. If"
                    + " these are degrees, give `degrees`. Otherwise convert them, or give a `matrix` in its place.");
        }
        WayOfTravel travel = chosen(TRAVEL, WayOfTravel.values());
        RouteLength length = chosen(BY, RouteLength.values());
        // Too large a table is refused before the long import.
        DistanceMatrix.pairs(request.clients().size(), request.sites().ids().size());
        try (Extract extract = Extract.read(request.input(), request.deadline(), request.progress())) {
            RoadNetwork network = new RoadImport(travel, request.deadline(), request.progress()).of(extract, cache);
            return RoadTable.of(network, length, request)
                    .withSource(new DistanceSource(RoadDistance.ID, "sha256:" + extract.digest(), CREDIT));
        }
    }

    private <E extends Enum<E>> E chosen(Parameter parameter, E[] choices) {
        List<String> names = Stream.of(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return choices[names.indexOf(parameters.choice(parameter, names))];
    }

    private static InvalidInputException noExtract() {
        return new InvalidInputException(
                "Roads lead to candidate sites, and need an extract. Give `roads FILE.osm.pbf` in place of `norm`.");
    }
}
