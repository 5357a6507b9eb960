package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientsTest {
    private final Clients.Builder builder = Clients.builder(Values.of(0, 4), Values.of(1, -2));

    @Test
    void noWeightMayFallBelowZero() {
        Clients clients =
                builder.weights(Values.of(2, 3)).maxDecrease(Values.of(5, 1)).build();

        assertThat(List.of(clients.lowest(0), clients.lowest(1))).containsExactly(0.0, 2.0);
        assertThat(clients.highest(0)).isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadWeightIsRefusedByTheClientsId(double weight) {
        builder.ids(List.of("Ash", "Birch")::get).weights(Values.of(1, weight));

        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Birch", "weight");
    }

    @Test
    void amongManyClientsTheFirstBadOneIsNamed() {
        Values weights = Values.generate(100_000, i -> i == 50_000 || i == 99_000 ? -1 : 1);

        assertThatThrownBy(Clients.builder(100_000).weights(weights)::build).hasMessageContaining("\"50001\"");
    }

    @Test
    void coordinatesAreCheckedAgainWhenTheyBecomeDegrees() {
        Clients planar = Clients.builder(Values.of(0), Values.of(95)).build();

        assertThat(planar.toBuilder().build().box()).isEqualTo(new Box(0, 95, 0, 95));
        assertThatThrownBy(planar.toBuilder().geographic(true)::build).hasMessageContaining("latitude is 95");
    }

    @Test
    void aColumnOfAnotherLengthIsRefused() {
        assertThatThrownBy(builder.costIncrease(Values.of(1))::build).hasMessageContaining("2 clients, but 1 values");
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 11", "HAMMING, 8", "CHEBYSHEV, 6"})
    void eachCostPricesTheSameChangeItsOwnWay(ChangeCost cost, double expected) {
        Clients clients = builder.costIncrease(Values.of(3, 100))
                .costDecrease(Values.of(100, 5))
                .build();

        assertThat(cost.total(clients, Values.of(3, 0))).isEqualTo(expected);
    }

    @Test
    void newWeightsAreNotBoundedByTheOldOnes() {
        Clients unbounded = builder.build();
        Clients bounded = builder.maxDecrease(Values.of(4, 0.5)).build();
        Values tens = Values.of(10, 10);

        assertThat(unbounded.toBuilder().weights(tens).build().lowest(0)).isZero();
        assertThat(bounded.toBuilder().weights(tens).build().lowest(0)).isEqualTo(6);
    }

    @Test
    void aLineOnTheGlobeSaysWhichNumbersAreLatitudes() {
        assertThat(builder.geographic(true).build().nameOf(new Line(new Point(3, 1), new Point(4, 2))))
                .isEqualTo("the line through (latitude 1, longitude 3) and (latitude 2, longitude 4)");
    }

    @Test
    void aColumnWhoseProductsWouldUnderflowIsRefused() {
        Values tiny = Values.of(0, 1e-300);
        Clients clients = builder.weights(Values.of(1e-300, 1)).build();

        assertThatThrownBy(clients.toBuilder().weights(tiny)::build).hasMessageContaining("largest weight is 1E-300");
        assertThatThrownBy(clients.toBuilder().costIncrease(tiny).costDecrease(tiny)::build)
                .hasMessageContaining("too small");
        assertThatThrownBy(Clients.builder(tiny, tiny)::build).hasMessageContaining("largest coordinate");
    }
}
