package org.invloc.internal.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceUnit;
import org.invloc.internal.roads.extract.WayOfTravel;
import org.invloc.internal.roads.network.RouteLength;
import org.junit.jupiter.api.Test;

/** On {@link MadeUpMap#valley}, a kilometre by car takes 2/3 of a minute on the highway, and 5/3 elsewhere. */
class RoadTimesTest {
    private static void assertRows(DistanceMatrix table, double... expected) {
        double[] found = IntStream.range(0, table.clients() * table.sites())
                .mapToDouble(pair -> table.get(pair / table.sites(), pair % table.sites()))
                .toArray();
        assertThat(found).containsExactly(expected, within(1e-3));
    }

    private static Trip corners() {
        return new Trip(MadeUpMap.valley())
                .from("West", 0, 0)
                .from("Hill", 0, 3)
                .from("Pass", 6, 3)
                .from("Quay", 9, 0)
                .to("East", 6, 0)
                .to("Pass", 6, 3);
    }

    @Test
    void carsGoFromTheClientToTheSiteAndObeyOneWayStreets() {
        Trip trip = corners();
        DistanceMatrix minutes = trip.minutes();
        assertRows(minutes, 4, 5 + 10, 5 + 4, 10, 5, 0, 5, 5 + 4 + 5 + 10);
        assertThat(minutes.unit()).contains(DistanceUnit.MINUTE);
        assertThat(minutes.source().orElseThrow().credit()).contains("OpenStreetMap contributors");
        assertThat(trip.warnings).isEmpty();
    }

    @Test
    void kilometresAreThoseOfTheShortestRoute() {
        DistanceMatrix kilometres = corners().table(RouteLength.DISTANCE);
        assertRows(kilometres, 6, 9, 9, 6, 3, 0, 3, 18);
        assertThat(kilometres.unit()).contains(DistanceUnit.KILOMETRE);
    }

    @Test
    void quickestRouteNeedNotBeTheShortest() {
        Trip trip = new Trip(MadeUpMap.valley()).from("Ridge", 1, 3).to("East", 6, 0);
        assertRows(trip.minutes(), 4 * 5 / 3.0 + 4);
        assertRows(trip.table(RouteLength.DISTANCE), 5 + 3);
    }

    @Test
    void placesOnOneStretchOfAOneWayStreetGoRoundInOneDirection() {
        Trip trip = new Trip(MadeUpMap.valley())
                .from("Upper", 6.02, 2)
                .from("Lower", 5.98, 1)
                .to("Upper", 6.02, 2)
                .to("Lower", 5.98, 1);
        assertRows(trip.table(RouteLength.DISTANCE), 0, 1, 17, 0);
    }

    @Test
    void walkersTakePathsAndBothDirectionsAtFiveKilometresAnHour() {
        Trip trip = new Trip(MadeUpMap.valley()).from("Hut", 3, -2).to("Pass", 6, 3);
        assertRows(trip.by(WayOfTravel.FOOT).minutes(), (2 + 3 + 3) * 12);
    }

    @Test
    void bikesGoAtEighteenAndArePushedAtSixAgainstAOneWayStreet() {
        Trip trip = new Trip(MadeUpMap.valley()).from("East", 6, 0).to("Quay", 9, 0);
        assertRows(trip.to("Pass", 6, 3).by(WayOfTravel.BIKE).minutes(), 10, 30);
    }

    @Test
    void longitudesMayRunTo360() {
        double onceRound = 2 * Math.PI * 6371;
        assertRows(
                new Trip(MadeUpMap.valley())
                        .from("West", onceRound, 0)
                        .to("East", 6, 0)
                        .minutes(),
                4);
    }

    @Test
    void exampleIsThisMap() throws IOException {
        assertThat(Files.readAllBytes(Path.of("examples/data/valley.osm.pbf")))
                .isEqualTo(MadeUpMap.valley().bytes());
    }
}
