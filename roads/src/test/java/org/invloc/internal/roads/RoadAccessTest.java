package org.invloc.internal.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.junit.jupiter.api.Test;

class RoadAccessTest {
    private static final String STREET = "highway=tertiary maxspeed=40";

    private static Trip westToEast(MadeUpMap map) {
        return new Trip(map).from("West", 0, 0).to("East", 6, 0);
    }

    private static void assertRefused(Trip trip, String... words) {
        assertThatThrownBy(trip::minutes)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void eachKindOfStrayPlaceIsNamedAtOnce() {
        assertRefused(
                westToEast(MadeUpMap.valley())
                        .from("Hut", 3, -2)
                        .from("Abroad", 50, 50)
                        .to("Islet", 12.5, 0),
                "does not cover the client \"Abroad\".",
                "no road open to `travel car` within 1000 m of the client \"Hut\".",
                "between the other places and the site \"Islet\".");
    }

    @Test
    void placeBeyondTheStatedBoundsIsOutsideThoughARoadIsNear() {
        MadeUpMap map = MadeUpMap.valley().covering(MadeUpMap.at(-1, -3), MadeUpMap.at(8, 4));
        assertRefused(westToEast(map).from("Quay", 9, 0), "does not cover the client \"Quay\"");
    }

    @Test
    void placeUpToAKilometreFromARoadIsJoinedWithAWarning() {
        MadeUpMap straight = new MadeUpMap().road(STREET, 0, 0, 6, 0);
        Trip trip = westToEast(straight).from("Farm", 3, 0.99).from("Inn", 3, 0.2);
        assertThat(trip.minutes().get(1, 0)).isCloseTo(5, within(1e-3));
        assertThat(trip.warnings).extracting(Warning::code).containsExactly("far-from-road");
        assertThat(trip.warnings.get(0).message()).contains("Farm").doesNotContain("Inn");
        assertRefused(westToEast(MadeUpMap.valley()).from("Moor", 3, 1.01), "within 1000 m of the client \"Moor\"");
    }

    @Test
    void closedYardBesideTheRoadIsPassedWithAWarning() {
        Trip trip = westToEast(MadeUpMap.valley().road(STREET, 2.9, 0.05, 3.1, 0.05))
                .from("Yard", 3, 0.05);
        assertThat(trip.minutes().get(1, 0)).isCloseTo(2, within(1e-3));
        assertThat(trip.warnings).extracting(Warning::code).containsExactly("other-road");
    }

    @Test
    void islandIsRefusedThoughTheMainlandIsWithinReach() {
        MadeUpMap map = MadeUpMap.valley().road(STREET, 2.9, 0.3, 3.1, 0.3);
        assertRefused(westToEast(map).from("Eyot", 3, 0.3), "the other places and the client \"Eyot\"");
    }

    @Test
    void oneWayStreetWithoutAnExitIsAnIsland() {
        MadeUpMap map = MadeUpMap.valley().road(STREET + " oneway=yes", 9, 0, 9, 2);
        assertRefused(westToEast(map).from("Trap", 9, 2), "the other places and the client \"Trap\"");
    }

    @Test
    void placesMayAllLieOnASmallerPart() {
        Trip trip = new Trip(MadeUpMap.valley()).from("Jetty", 12, 0).to("Light", 12.6, 0);
        assertThat(trip.minutes().get(0, 0)).isCloseTo(1, within(1e-3));
    }

    @Test
    void placeAboveATunnelDoesNotJoinIt() {
        MadeUpMap map = MadeUpMap.valley().road(STREET + " tunnel=yes", 0, 0, 3, 1.5, 6, 3);
        assertRefused(westToEast(map).from("Summit", 3, 1.5), "within 1000 m of the client \"Summit\"");
    }

    @Test
    void planarClientsAreRefused() {
        Trip trip = westToEast(MadeUpMap.valley());
        trip.geographic = false;
        assertRefused(trip, "needs latitudes and longitudes", "`degrees`");
    }
}
