package org.invloc.internal.minimax.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.minimax;

import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.invloc.internal.minimax.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CentreTest {
    private static void assertCentre(Clients.Builder clients, double x, double y, double score) {
        Location location = minimax("l2").build().locate(clients.build());
        assertThat(location.status()).isEqualTo(Status.OPTIMAL);
        assertThat(location.site().coordinates().toArray()).containsExactly(new double[] {x, y}, within(1e-13 * score));
        assertThat(location.score().value()).isCloseTo(score, within(1e-13 * score));
    }

    @Test
    void degenerateShapesAreSolvedToRounding() {
        assertCentre(clients(0, 0, 1, 10, 0, 1, 4, 1, 1), 5, 0, 5); // obtuse
        assertCentre(clients(0, 0, 1, 6, 0, 1, 0, 8, 1), 3, 4, 5); // right
        assertCentre(clients(5, 0, 1, -3, 4, 1, -3, -4, 1, 0, 5, 1), 0, 0, 5); // on one circle
        assertCentre(clients(1, 0, 10, -3, 4, 2, -6, -8, 1), 0, 0, 10); // weighted
        assertCentre(clients(3, 4, 1, 0, 0, 3, 12, 16, 1), 3, 4, 15); // in a line
        assertCentre(clients(0, 0, 1, 2e-30, 0, 1, 1e-30, 5e-31, 1), 1e-30, 0, 1e-30); // tiny
        assertCentre(clients(2, 3, 1, 2, 3, 5, 9, 9, 0), 2, 3, 0); // one place
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf", "l3", "squared", "hexagon", "lopsided", "ellipse"})
    void agreesWithTheGeneralSearch(String norm) {
        InverseSolver centre = minimax(norm).subproblem("centre").build();
        InverseSolver search = minimax(norm).subproblem("search").build();
        for (long seed = 0; seed < 15; seed++) {
            Clients clients = Instance.random(seed, 12).exact();
            double expected = search.locate(clients).score().value();
            assertThat(centre.locate(clients).score().value())
                    .as("seed %d", seed)
                    .isCloseTo(expected, within(1e-9 * (1 + expected)));
        }
    }

    @Test
    void samplingMissesNoneOfTheFewClientsThatMatter() {
        Random random = new Random(1);
        double[] table = random.doubles(3 * 20_000).toArray();
        System.arraycopy(new double[] {1, 0, 10, -3, 4, 2, -6, -8, 1}, 0, table, 30_000, 9);

        assertCentre(clients(table), 0, 0, 10);
    }
}
