package org.invloc.internal.sites.centres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Answers and refusals on a network small enough to work out by hand. */
class CentresByHandTest {
    private static final Candidates SITES = Candidates.builder(List.of("A", "B", "C"))
            .matrix(DistanceMatrix.of(new double[][] {{2, 1, 9}, {1, 3, 9}, {8, 8, 6}}))
            .build();
    private static final Clients TOWNS = Clients.builder(3)
            .ids(List.of("Ash", "Birch", "Cedar")::get)
            .weights(Values.of(0.1, 0.6, 0.3))
            .build()
            .with(SITES);

    private static InverseSolver cover(String radius, String share) {
        return InverseSolver.builder()
                .objective("set-cover")
                .set("radius", radius)
                .set("cover", share)
                .build();
    }

    @Test
    void aClientThatNoSiteCoversIsNamedWithRemediesThatWork() {
        assertThatThrownBy(() -> cover("3", "100%").locate(TOWNS))
                .hasMessageContainingAll("\"Cedar\"", "radius 6", "cover 70%");
        assertThat(cover("6", "100%").locate(TOWNS).score().value()).isEqualTo(2);
        assertThat(cover("3", "70%").locate(TOWNS).score().value()).isEqualTo(1);
    }

    @Test
    void ofCoversThatTieTheNearerIsChosenAndTellsWhomItMisses() {
        Location found = cover("3", "0.7").locate(TOWNS);
        assertThat(found.site()).isEqualTo(SITES.select(List.of("A")));
        Assignment assignment = (Assignment) found.details().get(0);
        assertThat(assignment.site(0)).isEqualTo(OptionalInt.of(0));
        assertThat(assignment.site(2)).isEmpty();
    }

    @Test
    void aCountIsHonouredAndSaidToBeMoreThanNeeded() {
        Location found =
                cover("6", "1").locate(TOWNS.with(SITES.toBuilder().count(3).build()));
        assertThat(found.score().value()).isEqualTo(3);
        assertThat(found.details()).contains(new Detail.Quantity("sitesThatSuffice", "Sites that would do as well", 2));
    }

    @Test
    void whatACoverCannotHonourIsRefused() {
        InverseSolver solver = cover("6", "1");
        Values ones = Values.filled(3, 1);
        assertThatThrownBy(() -> solver.solve(TOWNS, SITES.select(List.of("B", "C"))))
                .hasMessageContaining("vary opening-costs");
        assertThatThrownBy(() -> solver.score(TOWNS, SITES.select(List.of("B"))))
                .hasMessageContaining("\"Cedar\" has no site of {B}");
        assertThatThrownBy(() -> solver.locate(TOWNS.with(new OpeningCosts(ones, 2))))
                .hasMessageContaining("rate");
        assertThatThrownBy(() -> solver.locate(TOWNS.with(new Capacities(ones, false))))
                .hasMessageContaining("does not read");
        assertThatThrownBy(() -> cover("6", "95")).isInstanceOf(InvalidInputException.class);
    }

    /** C needs 9·max(Ash, Birch) ≤ 8·Cedar. Birch falls by 9k and Cedar rises by 8k, with 5.4 − 2.4 = 145k. */
    @Test
    void aQuadraticCostSharesTheChange() {
        Result result = InverseSolver.builder()
                .objective("p-center")
                .cost(ChangeCost.QUADRATIC)
                .build()
                .solve(TOWNS, SITES.select(List.of("C")));
        assertThat(result).isInstanceOf(Result.Optimal.class);
        assertThat(((Result.Solved) result).cost()).isCloseTo(9.0 / 145, within(1e-10));
    }
}
