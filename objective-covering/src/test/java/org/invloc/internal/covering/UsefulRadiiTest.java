package org.invloc.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsefulRadiiTest {
    /** Two of them share a place. */
    private static final Clients TOWNS =
            Clients.builder(Values.of(0, 0, 3, 30), Values.of(0, 0, 4, 40)).build();

    @ParameterizedTest
    @CsvSource({"l2, 51, than 50", "l1, 71, than 70", "linf, 41, than 40"})
    void aRadiusThatCoversAllIsRefused(String norm, double radius, String range) {
        InverseSolver solver = covering(norm, radius);

        assertThatThrownBy(() -> solver.locate(TOWNS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("radius", "covers them all", range);
        assertThatThrownBy(() -> solver.solve(TOWNS, new Point(1, 1))).hasMessageContaining("covers them all");
    }

    @Test
    void metresOnTheGlobeAreRefused() {
        Clients towns = TOWNS.toBuilder().geographic(true).build();

        assertThatThrownBy(() -> covering("auto", 50_000).locate(towns)).hasMessageContaining("in kilometres");
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf"})
    void whereNoDiscsTouchTheHeaviestPlaceIsBest(String norm) {
        Location best = covering(norm, 1e-3).locate(TOWNS);

        assertThat(best.site()).isEqualTo(new Point(0, 0));
        assertThat(best.score().value()).isEqualTo(2);
    }

    private static InverseSolver covering(String norm, double radius) {
        return InverseSolver.builder()
                .objective("covering")
                .norm(norm)
                .set("radius", Double.toString(radius))
                .build();
    }
}
