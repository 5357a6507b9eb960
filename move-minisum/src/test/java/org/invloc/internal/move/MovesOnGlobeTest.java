package org.invloc.internal.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked by hand. */
class MovesOnGlobeTest {
    private static final double KM_A_DEGREE = Math.toRadians(6371.0088);
    private static final ClientMover MOVER =
            ClientMover.of(InverseSolver.builder().build());

    private static Clients places(Values longitudes, Values latitudes, Values weights) {
        return Clients.builder(longitudes, latitudes)
                .weights(weights)
                .geographic(true)
                .build();
    }

    /** A client with most of the weight must come onto the target, from a degree away along an axis. */
    @ParameterizedTest
    @CsvSource({"5.1, 53.3, 5.1, 52.3", "179.5, 0, -179.5, 0", "90, 89, 0, 90", "180, -89.5, 0, -89.5"})
    void kilometresArePaidAndDegreesComeBack(double x, double y, double targetX, double targetY) {
        Clients clients = places(Values.of(x, x - 10.1), Values.of(y, y * 0.9), Values.of(3, 1));
        Point target = new Point(targetX, targetY);

        Moves moves = ((MoveResult.Optimal) MOVER.move(MoveRequest.of(clients, target))).moves();

        assertThat(moves.cost()).isCloseTo(KM_A_DEGREE, within(1e-7));
        assertThat(moves.place(0)).isEqualTo(target);
        assertThat(moves.place(1)).isEqualTo(clients.point(1));
        assertThat(moves.movedClients().isGeographic()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"111, INFEASIBLE", "112, OPTIMAL"})
    void boundsAreKilometres(double bound, Status status) {
        Mobility mobility = Mobility.of(places(Values.of(5), Values.of(53), Values.of(1)))
                .withBounds(Heading.SOUTH, Values.of(bound));

        assertThat(MOVER.move(MoveRequest.of(mobility, new Point(5, 52))).status())
                .isEqualTo(status);
    }

    /** The pulls cancel at the north pole, but all three clients stand in the far south. */
    @Test
    void aLocalOptimumThatAFarSiteBeatsIsNotOptimal() {
        Clients clients = places(Values.of(0, 120, -120), Values.filled(3, -60), Values.filled(3, 1));

        MoveResult result = MOVER.move(MoveRequest.of(clients, new Point(0, 90)));

        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.warnings()).extracting(Warning::code).contains(Warning.TARGET_BEATEN);
    }

    /** The free client would have to go some 100,000 km west to stand opposite the other. */
    @Test
    void aMoveStopsShortOfTheAntipode() {
        Clients clients = places(Values.of(10, 0), Values.of(0.1, -9), Values.of(1, 1));
        Mobility mobility = Mobility.of(clients).withPrices(Heading.WEST, Values.of(1, 0));

        MoveResult result = MOVER.move(MoveRequest.of(mobility, new Point(0, 0)));

        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(((MoveResult.Solved) result).moves().place(1).x()).isCloseTo(-180, within(1e-3));
    }

    @Test
    void aClientAtTheAntipodeIsRefused() {
        Clients clients = places(Values.of(-170, 0), Values.of(-20, 0), Values.of(1, 1));

        assertThatThrownBy(() -> MOVER.move(MoveRequest.of(clients, new Point(10, 20))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"1\"", "opposite the target");
    }
}
