package org.invloc.benchmarks;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.TableRequest;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.roads.extract.ProfiledHopper;
import org.invloc.internal.roads.extract.RoadNetwork;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.invloc.internal.roads.network.RoadTable;
import org.invloc.internal.roads.network.RouteLength;

/**
 * A table of times by car, against GraphHopper's routing of each pair with its contraction hierarchies. Both use all
 * cores, and neither's import counts. It fails if a pair differs.
 */
final class RoadTargets {
    private static final int CLIENTS = 1000;
    private static final int SITES = 100;
    private static final double BLOCK_DEGREES = 0.003;
    private static final double SAME_MINUTES = 0.01;

    private final ResultTables report;

    /** The streets in each direction. */
    private final int streets;

    /** How many of the clients GraphHopper routes to every site. Its time is scaled up to all. */
    private final int routed;

    RoadTargets(Scale scale, ResultTables report) {
        this.report = report;
        streets = scale.equals(Scale.FULL) ? 201 : 41;
        routed = scale.equals(Scale.FULL) ? 200 : 20;
    }

    void againstSingleRoutes() {
        Path map = writeMap();
        Random random = new Random(1);
        List<Point> homes = places(CLIENTS, random);
        List<Point> depots = places(SITES, random);
        ProfiledHopper imported = new ProfiledHopper(map, WayOfTravel.CAR, line -> {});
        imported.keepInMemory();
        RoadNetwork network = imported.network(map.toString(), Optional.empty());
        TableRequest request = request(homes, depots, map);
        GraphHopper router = router(map);

        DistanceMatrix table = RoadTable.of(network, RouteLength.TIME, request);
        routeEachPair(router, homes.subList(0, routed / 4), depots, table);
        double ours = seconds(() -> RoadTable.of(network, RouteLength.TIME, request));
        double theirs = seconds(() -> routeEachPair(router, homes.subList(0, routed), depots, table));
        report.faster(
                "Minutes from " + ResultTables.clients(CLIENTS) + " to " + SITES + " sites on " + streets + " × "
                        + streets + " streets, against GraphHopper for each pair",
                ours,
                theirs * CLIENTS / routed,
                false);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static TableRequest request(List<Point> homes, List<Point> depots, Path map) {
        Clients clients = Clients.builder(
                        Values.generate(CLIENTS, i -> homes.get(i).x()),
                        Values.generate(CLIENTS, i -> homes.get(i).y()))
                .geographic(true)
                .build();
        Candidates sites = Candidates.builder(
                        IntStream.range(0, SITES).mapToObj(Integer::toString).toList())
                .places(depots)
                .build();
        return new TableRequest(clients, sites, NamedInput.of(map), warning -> {});
    }

    private static GraphHopper router(Path map) {
        Profile quickest = new Profile("car")
                .setCustomModel(GHUtility.loadCustomModelFromJar("car.json").setDistanceInfluence(0.0));
        GraphHopper router = new GraphHopper()
                .setOSMFile(map.toString())
                .setStoreOnFlush(false)
                .setGraphHopperLocation(Scratch.file("graph").toString())
                .setEncodedValuesString(WayOfTravel.CAR.encodedValues())
                .setProfiles(quickest);
        router.getCHPreparationHandler().setCHProfiles(new CHProfile("car"));
        return router.importOrLoad();
    }

    private static void routeEachPair(GraphHopper router, List<Point> homes, List<Point> depots, DistanceMatrix table) {
        IntStream.range(0, homes.size() * SITES).parallel().forEach(pair -> {
            Point from = homes.get(pair / SITES);
            Point to = depots.get(pair % SITES);
            GHRequest route = new GHRequest(from.y(), from.x(), to.y(), to.x())
                    .setProfile("car")
                    .putHint("instructions", false)
                    .putHint("calc_points", false);
            double minutes = router.route(route).getBest().getTime() / 60_000.0;
            if (Math.abs(minutes - table.get(pair / SITES, pair % SITES)) > SAME_MINUTES) {
                throw new IllegalStateException("GraphHopper takes " + minutes + " minutes from " + from + " to " + to);
            }
        });
    }

    private List<Point> places(int count, Random random) {
        double side = (streets - 1) * BLOCK_DEGREES;
        return Stream.generate(() -> new Point(side * random.nextDouble(), side * random.nextDouble()))
                .limit(count)
                .toList();
    }

    /** Writes a crooked grid in which every tenth street is a main road, and the one after it is one-way. */
    private Path writeMap() {
        Random random = new Random(2);
        StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
        for (int node = 0; node < streets * streets; node++) {
            int row = node / streets;
            xml.append("<node id='%s' lat='%s' lon='%s'/>\n"
                    .formatted(
                            node + 1,
                            (row + random.nextDouble(0.5)) * BLOCK_DEGREES,
                            (node % streets + random.nextDouble(0.5)) * BLOCK_DEGREES));
        }
        for (int way = 0; way < 2 * streets; way++) {
            int street = way / 2;
            xml.append("<way id='%s'>".formatted(way + 1));
            for (int k = 0; k < streets; k++) {
                xml.append(
                        "<nd ref='%s'/>".formatted(1 + (way % 2 == 0 ? street * streets + k : k * streets + street)));
            }
            xml.append("<tag k='highway' v='%s'/><tag k='oneway' v='%s'/></way>\n"
                    .formatted(street % 10 == 0 ? "primary" : "residential", street % 10 == 1 ? "yes" : "no"));
        }
        try {
            return Files.writeString(Scratch.file("streets.osm"), xml.append("</osm>\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
