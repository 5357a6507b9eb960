package org.invloc.internal.roads;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.ByteInput;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.TableRequest;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.invloc.internal.roads.network.RouteLength;

/** Collects clients and sites on a {@link MadeUpMap}, and asks the metric for their table. */
final class Trip {
    record Upload(String name, byte[] bytes) implements ByteInput {
        @Override
        public Optional<Path> file() {
            return Optional.empty();
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }

    final List<Warning> warnings = new ArrayList<>();
    final List<String> progress = new CopyOnWriteArrayList<>();
    WayOfTravel travel = WayOfTravel.CAR;
    Optional<Path> cache = Optional.empty();
    Consumer<String> listener = line -> {};
    boolean geographic = true;

    private final byte[] extract;
    private final Map<String, Point> clients = new LinkedHashMap<>();
    private final Map<String, Point> sites = new LinkedHashMap<>();

    Trip(byte[] extract) {
        this.extract = extract;
    }

    Trip(MadeUpMap map) {
        this(map.bytes());
    }

    Trip from(String id, double east, double north) {
        clients.put(id, MadeUpMap.at(east, north));
        return this;
    }

    Trip to(String id, double east, double north) {
        sites.put(id, MadeUpMap.at(east, north));
        return this;
    }

    Trip by(WayOfTravel way) {
        travel = way;
        return this;
    }

    DistanceMatrix minutes() {
        return table(RouteLength.TIME);
    }

    DistanceMatrix table(RouteLength length) {
        List<Point> places = List.copyOf(clients.values());
        Clients origins = Clients.builder(
                        Values.generate(places.size(), i -> places.get(i).x()),
                        Values.generate(places.size(), i -> places.get(i).y()))
                .ids(List.copyOf(clients.keySet())::get)
                .geographic(geographic)
                .build();
        Candidates ends = Candidates.builder(List.copyOf(sites.keySet()))
                .places(List.copyOf(sites.values()))
                .build();
        Map<String, String> choices = Map.of(
                "travel",
                travel.name().toLowerCase(Locale.ROOT),
                "by",
                length.name().toLowerCase(Locale.ROOT));
        return new RoadMetric(Parameters.of(choices), cache)
                .measure(new TableRequest(
                        origins,
                        ends,
                        new Upload("map.osm.pbf", extract),
                        Deadline.none(),
                        listener.andThen(progress::add),
                        warnings::add));
    }

    boolean hasImported() {
        return progress.stream().anyMatch(line -> line.startsWith("Importing"));
    }
}
