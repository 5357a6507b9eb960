package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.NoSetException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;

/** What the rules for a set and the opening costs refuse. {@link EnumerationTest} has what they answer. */
class RulesTest {
    private static final InverseSolver MEDIAN =
            InverseSolver.builder().objective("p-median").build();
    private static final List<String> OURS = List.of("A", "B");

    private static Candidates.Builder depots() {
        double[][] minutes = {{4, 19, 30, 8}, {12, 6, 21, 9}, {25, 14, 5, 20}};
        return Candidates.builder(List.of("A", "B", "C", "D")).matrix(DistanceMatrix.of(minutes));
    }

    private static Clients towns(Candidates.Builder depots) {
        return Clients.builder(3).build().with(depots.build());
    }

    private static void assertTargetRefused(Candidates.Builder depots, List<String> target, String words) {
        SolveRequest request = SolveRequest.of(towns(depots), depots.build().select(target));
        assertThatThrownBy(() -> MEDIAN.solve(request))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> MEDIAN.tradeOff(request, 3)).hasMessageContaining(words);
        assertThatThrownBy(() -> MEDIAN.verify(request, Values.of(1, 1, 1))).hasMessageContaining(words);
    }

    private static void assertNoSet(Candidates.Builder depots, String words) {
        assertThatThrownBy(() -> MEDIAN.locate(towns(depots)))
                .isInstanceOf(NoSetException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aTargetThatBreaksARuleIsRefused() {
        assertTargetRefused(depots().count(2).excluded(List.of("B")), OURS, "the excluded site \"B\"");
        assertTargetRefused(depots().existing(OURS).maxClosures(1), List.of("C", "D"), "`max-closures 2`");
        assertTargetRefused(depots().count(2).maxDistance(13), OURS, "within the `max-distance` of 13");
    }

    @Test
    void aTargetThatTheRulesLeaveNoRivalIsRefused() {
        assertTargetRefused(depots().existing(OURS).maxClosures(0), OURS, "Raise `max-closures`");
        assertTargetRefused(depots().count(2).excluded(List.of("C", "D")), OURS, "that is not excluded");
    }

    @Test
    void rulesThatNoSetObeysAreRefusedWithTheReason() {
        assertNoSet(depots().count(3).excluded(OURS), "`excluded-sites` leaves 2");
        assertNoSet(depots().existing(OURS).maxClosures(0).fixed(List.of("C")), "Give `count 3`");
        assertNoSet(depots().count(1).maxDistance(12), "reaches every client within the `max-distance` of 12");
        assertNoSet(depots().count(2).maxDistance(12).excluded(List.of("C")), "no candidate site that is not excluded");
    }

    @Test
    void aPairExactlyAtTheLongestDistanceIsReached() {
        assertThat(MEDIAN.locate(towns(depots().count(1).maxDistance(19))).site())
                .hasToString("{B}");
    }

    /** {B} costs 39 + 10, and {A, C} 21 + 40. Each unit on the first town costs B 15 more. */
    @Test
    void weightsOutweighOpeningCosts() {
        Clients towns = towns(depots().excluded(List.of("D"))).with(OpeningCosts.of(Values.of(20, 10, 20, 0)));
        Clients rising = towns.toBuilder()
                .maxDecrease(Values.of(0, 0, 0))
                .maxIncrease(Values.of(9, 0, 9))
                .build();

        assertThat(MEDIAN.locate(towns).score().value()).isEqualTo(49);
        // Against {A, B} the third town must weigh 16/9, and against {B} the first then 4/3.
        Result result = MEDIAN.solve(rising, depots().build().select(List.of("A", "C")));
        assertThat(((Result.Solved) result).cost()).isCloseTo(7 / 9.0 + 1 / 3.0, within(1e-9));
    }

    @Test
    void openingCostsAreRefusedForAMaximalCoverOrInTheWrongNumber() {
        InverseSolver cover = InverseSolver.builder()
                .objective("max-cover")
                .set("radius", "9")
                .build();

        assertThatThrownBy(() -> cover.locate(towns(depots()).with(OpeningCosts.of(Values.of(1, 1, 1, 1)))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("opening costs");
        assertThatThrownBy(() -> MEDIAN.locate(towns(depots()).with(OpeningCosts.of(Values.of(1)))))
                .hasMessageContaining("Give one for each site");
    }
}
