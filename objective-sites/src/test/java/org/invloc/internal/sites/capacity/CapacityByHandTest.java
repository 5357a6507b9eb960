package org.invloc.internal.sites.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Assignment.Part;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Three towns of weight 8, 4 and 3, and the depots A, B and C. */
class CapacityByHandTest {
    private static final InverseSolver SOLVER =
            InverseSolver.builder().objective("p-median").build();
    private static final Candidates DEPOTS = Candidates.builder(List.of("A", "B", "C"))
            .matrix(DistanceMatrix.of(new double[][] {{1, 3, 20}, {2, 9, 20}, {8, 1, 20}}))
            .count(2)
            .build();

    private static Clients towns(Candidates depots, double capacity, boolean singleSource) {
        return Clients.builder(3)
                .weights(Values.of(8, 4, 3))
                .build()
                .with(depots)
                .with(new Capacities(Values.filled(3, capacity), singleSource));
    }

    @Test
    void theClientWithTheLeastDetourIsSplit() {
        Location best = SOLVER.locate(towns(DEPOTS, 10, false));

        assertThat(best.score().value()).isEqualTo(6 * 1 + 2 * 3 + 4 * 2 + 3 * 1);
        Assignment assignment = (Assignment) best.details().get(0);
        assertThat(assignment.parts(0)).containsExactly(new Part(0, 0.75, 1), new Part(1, 0.25, 3));
        assertThat(assignment.distance(0)).isEqualTo(1.5);
        assertThat(assignment.parts(1)).containsExactly(new Part(0, 1, 2));
    }

    @Test
    void aWholeClientMayPassItsNearestSite() {
        Location best = SOLVER.locate(towns(DEPOTS, 10, true));

        assertThat(best.score().value()).isEqualTo(8 * 1 + 4 * 9 + 3 * 1);
        assertThat(((Assignment) best.details().get(0)).hasSplits()).isFalse();
    }

    @Test
    void decimalsThatAddUpToTheCapacityFit() {
        Clients towns = towns(DEPOTS.toBuilder().count(1).build(), 0.6, true).toBuilder()
                .weights(Values.of(0.1, 0.2, 0.3))
                .build();

        assertThat(SOLVER.locate(towns).score().value()).isCloseTo(0.3 + 1.8 + 0.3, within(1e-12));
    }

    @Test
    void aNewSiteThatCostsNothingAndServesNobodyStaysShut() {
        Candidates anyNumber = Candidates.builder(DEPOTS.ids())
                .matrix(DEPOTS.matrix().orElseThrow())
                .build();

        Location best = SOLVER.locate(towns(anyNumber, 10, false).with(OpeningCosts.of(Values.of(1, 1, 0))));

        assertThat(((SiteSet) best.site()).ids()).containsExactly("A", "B");
    }

    @Test
    void aRefusalSaysHowMuchIsLacking() {
        assertRefused(towns(DEPOTS, 4, false), "can serve 12, but the clients weigh 15, so a capacity of 3 is lacking");
        assertRefused(towns(DEPOTS, 7, false), "2 sites with the most room can serve 14");
        assertRefused(towns(DEPOTS, 7.75, true), "weighs 8, but the largest capacity that could serve it is 7.75");
        assertRefused(towns(DEPOTS.toBuilder().maxDistance(2).build(), 10, false), "a capacity of 2 is lacking");
        assertRefused(towns(DEPOTS.toBuilder().maxDistance(1).build(), 10, false), "cannot be reached by client \"2\"");
    }

    @Test
    void clientsThatCannotBePackedAreRefused() {
        Clients towns =
                towns(DEPOTS, 8, true).toBuilder().weights(Values.of(5, 5, 5)).build();

        assertRefused(towns, "leave out `single-source`");
    }

    @Test
    void theWeightsCannotVary() {
        assertThatThrownBy(() -> SOLVER.solve(towns(DEPOTS, 10, false), DEPOTS.select(List.of("A", "C"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("`vary opening-costs`", "`capacity none`");
    }

    /** There are 10¹⁷ best sets, since any 30 sites do that include the two near ones. */
    @Test
    void idleSitesNeedNoEnumeration() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] distances = new double[20][];
        for (int client = 0; client < distances.length; client++) {
            distances[client] = IntStream.range(0, 62)
                    .mapToDouble(site -> site == 0 ? 0.1 : site == 1 ? 0.7 : random.nextDouble(5, 9))
                    .toArray();
        }
        Candidates sites = Candidates.builder(
                        IntStream.range(0, 62).mapToObj(site -> "S" + site).toList())
                .matrix(DistanceMatrix.of(distances))
                .count(30)
                .build();

        Location best =
                SOLVER.locate(Clients.builder(20).build().with(sites).with(Capacities.of(Values.filled(62, 12))));

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.score().value()).isCloseTo(12 * 0.1 + 8 * 0.7, within(1e-12));
    }

    private static void assertRefused(Clients clients, String words) {
        assertThatThrownBy(() -> SOLVER.locate(clients))
                .isInstanceOf(NoSetException.class)
                .hasMessageContaining(words);
    }
}
