package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SphereTest {
    /**
     * Two clients on the target's parallel both pull a little toward the pole, each at an angle θ with tan θ = sin
     * (latitude) · tan(half the step in longitude). The client at the target must weigh 2·sin θ to hold against them.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.005, 5})
    void clientsOnOneParallelAreNotInLine(double step) {
        Clients clients = Clients.builder(Values.of(8 - step, 8 + step, 8), Values.filled(3, 50))
                .geographic(true)
                .weights(Values.of(1, 1, 0))
                .maxIncrease(Values.of(0, 0, 9))
                .maxDecrease(Values.filled(3, 0))
                .build();
        double angle = Math.atan(Math.sin(Math.toRadians(50)) * Math.tan(Math.toRadians(step / 2)));

        Result.Optimal result = (Result.Optimal) InverseSolver.builder().build().solve(clients, new Point(8, 50));

        assertThat(result.cost()).isCloseTo(2 * Math.sin(angle), withinPercentage(1e-3));
    }

    /** Two clients on one great circle through the target need only weigh the same. */
    @ParameterizedTest
    @CsvSource({"8.1, 50.3, 0, 0.7", "8.1, 0, 0.7, 0", "8.1, 0, 0.7, 0.3", "179.9, 0, 0.7, 0.3"})
    void clientsOnOneGreatCircleAreInLine(double longitude, double latitude, double east, double north) {
        Clients clients = Clients.builder(
                        Values.of(longitude - east, longitude + east), Values.of(latitude - north, latitude + north))
                .geographic(true)
                .weights(Values.of(5, 2))
                .build();

        Result result = InverseSolver.builder().build().solve(clients, new Point(longitude, latitude));

        assertThat(((Result.Optimal) result).cost()).isCloseTo(3, within(1e-9));
    }
}
