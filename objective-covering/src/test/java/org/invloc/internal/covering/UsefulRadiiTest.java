package org.invloc.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsefulRadiiTest {
    /** Two of them share a place, and the nearest places are 3 apart in x and 4 in y. */
    private static final Clients TOWNS =
            Clients.builder(Values.of(0, 0, 3, 30), Values.of(0, 0, 4, 40)).build();

    @ParameterizedTest
    @CsvSource({
        "l2, 2.4, no site covers two places, from 5 to at most 50",
        "l1, 3.4, no site covers two places, from 7 to at most 70",
        "linf, 41, covers them all, from 4 to at most 40"
    })
    void aRadiusInTheWrongUnitIsRefused(String norm, double radius, String cause, String range) {
        InverseSolver solver = covering(norm, radius);

        assertThatThrownBy(() -> solver.locate(TOWNS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("radius", cause, range);
        assertThatThrownBy(() -> solver.solve(TOWNS, new Point(1, 1))).hasMessageContaining(cause);
    }

    @Test
    void theLeastRadiusIsHalfTheDistanceOfTheNearestPair() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Clients clients = Clients.builder(
                            Values.generate(40, i -> random.nextInt(8) * 50),
                            Values.generate(40, i -> 2000 * random.nextDouble()))
                    .build();
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < clients.size(); i++) {
                for (int j = 0; j < i; j++) {
                    nearest = Math.min(nearest, Math.hypot(clients.x(i) - clients.x(j), clients.y(i) - clients.y(j)));
                }
            }
            InverseSolver tooSmall = covering("l2", 0.499 * nearest);

            assertThat(covering("l2", nearest / 2).locate(clients).score().value())
                    .isEqualTo(2);
            assertThatThrownBy(() -> tooSmall.locate(clients)).hasMessageContaining("no site covers two places");
        }
    }

    private static InverseSolver covering(String norm, double radius) {
        return InverseSolver.builder()
                .objective("covering")
                .norm(norm)
                .set("radius", Double.toString(radius))
                .build();
    }
}
