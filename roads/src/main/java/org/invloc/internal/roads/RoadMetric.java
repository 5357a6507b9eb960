package org.invloc.internal.roads;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceSource;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Metric;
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
record RoadMetric(WayOfTravel travel, RouteLength length, Optional<Path> cache) implements Metric {
    private static final String CREDIT =
            "Roads © OpenStreetMap contributors, under the Open Database License: openstreetmap.org/copyright";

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
    public DistanceMatrix distancesToSites(TableRequest request) {
        if (!request.clients().isGeographic()) {
            throw new InvalidInputException("`roads` needs latitudes and longitudes, but the clients have x and y. If"
                    + " these are degrees, give `degrees`. Otherwise convert them, or give a `matrix` in its place.");
        }
        // Too large a table is refused before the long import.
        DistanceMatrix.pairs(request.clients().size(), request.sites().ids().size());
        try (Extract extract = Extract.read(request.input(), request.deadline(), request.progress())) {
            RoadNetwork network = new RoadImport(travel, request.deadline(), request.progress()).of(extract, cache);
            return RoadTable.of(network, length, request)
                    .withSource(new DistanceSource(RoadDistance.ID, "sha256:" + extract.digest(), CREDIT));
        }
    }

    private static InvalidInputException noExtract() {
        return new InvalidInputException(
                "Roads lead to candidate sites, and need an extract. Give `roads FILE.osm.pbf` in place of `norm`.");
    }
}
