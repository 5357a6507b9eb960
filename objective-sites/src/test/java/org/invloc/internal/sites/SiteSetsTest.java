package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Cases small enough to work out by hand. */
class SiteSetsTest {
    private static final double NO_WAY = Double.POSITIVE_INFINITY;
    private static final InverseSolver MEDIAN =
            InverseSolver.builder().objective("p-median").build();

    /** Each client stands on a site, at 0, 2 and 10 along a road. */
    private static final Candidates ROAD = twoOf(new double[][] {{0, 2, 10}, {2, 0, 8}, {10, 8, 0}});

    @Test
    void theAnswerNamesTheSetsThatTieWithTheTarget() {
        Clients clients = Clients.builder(3)
                .weights(Values.of(1, 4, 9))
                .maxIncrease(Values.filled(3, 0))
                .build()
                .with(ROAD);

        // {A, C} costs 2·4 and {B, C} 2·1, so the second weight falls to 1. {A, B} stays far behind, at 8·9.
        Result.Solved result = (Result.Solved) MEDIAN.solve(clients, ROAD.select(List.of("A", "C")));

        assertThat(result.cost()).isCloseTo(3, within(1e-9));
        assertThat(result.details())
                .filteredOn(Detail.Rivals.class::isInstance)
                .singleElement()
                .isEqualTo(new Detail.Rivals("rivals", "Competing sets", List.of(ROAD.select(List.of("B", "C")))));
    }

    @Test
    void aSetMustReachEvenAClientThatWeighsNothing() {
        Candidates sites = twoOf(new double[][] {{0, 5, 5}, {3, 0, 9}, {NO_WAY, NO_WAY, 1}});
        Clients clients = Clients.builder(3).weights(Values.of(1, 1, 0)).build().with(sites);

        assertThat(MEDIAN.locate(clients).site()).isEqualTo(sites.select(List.of("A", "C")));
        assertThatThrownBy(() -> MEDIAN.solve(clients, sites.select(List.of("A", "B"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Client \"3\" can reach no site");
    }

    @Test
    void aTargetMustHaveTheCountAndTheFixedSites() {
        Candidates withC = ROAD.toBuilder().fixed(List.of("C")).build();
        Clients clients = Clients.builder(3).build().with(withC);

        assertThatThrownBy(() -> MEDIAN.solve(clients, withC.select(List.of("A", "B"))))
                .hasMessageContaining("lacks the fixed site \"C\"");
        assertThatThrownBy(() -> MEDIAN.solve(clients, withC.select(List.of("C"))))
                .hasMessageContaining("2 are to be chosen");
    }

    @Test
    void aClientExactlyAtTheRadiusIsCoveredFarFromTheOrigin() {
        Candidates site = Candidates.builder(List.of("A"))
                .places(List.of(new Point(500_000.1, 4_000_000.1)))
                .build();
        Clients clients = Clients.builder(Values.of(500_000.4, 500_000.4), Values.of(4_000_000.5, 4_000_000.501))
                .build()
                .with(site);
        InverseSolver cover = InverseSolver.builder()
                .objective("max-cover")
                .set("radius", "0.5")
                .build();

        assertThat(cover.locate(clients).score().value()).isEqualTo(1);
    }

    private static Candidates twoOf(double[][] distances) {
        return Candidates.builder(List.of("A", "B", "C"))
                .matrix(DistanceMatrix.of(distances))
                .count(2)
                .build();
    }
}
