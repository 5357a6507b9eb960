package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnswerTest {
    private static final Point SITE = new Point(1, 2);
    private static final Provenance PROVENANCE = Provenance.of(Map.of());
    private static final Warning OWN = new Warning("own", "About the answer.");
    private static final Warning INPUT = new Warning("input", "About the file.");
    private static final Location BEST = Location.optimal(SITE, new Score("score", 1), PROVENANCE);
    private static final Standing TODAY = Standing.of(BEST, new Score("score", 2), 1);

    static List<Answer> answers() {
        Result.Builder result = Result.builder(SITE, PROVENANCE)
                .lowerBound(1)
                .within(0.5)
                .today(TODAY)
                .trace(List.of(Round.of(1, SITE, 0)));
        MoveRequest request =
                MoveRequest.of(Clients.builder(Values.of(0), Values.of(0)).build(), SITE);
        Moves moves = Moves.of(request.mobility(), Values.of(1), Values.of(2));
        return List.of(
                result.optimal(Values.of(3), 2),
                result.approximate(Values.of(3), 2),
                result.limit(LimitKind.TIME),
                result.nearestShare(0.7).infeasible("No."),
                MoveResult.optimal(request, moves, 3, PROVENANCE),
                MoveResult.approximate(request, moves, 2, PROVENANCE),
                MoveResult.infeasible(request, "No.", 1, PROVENANCE),
                MoveResult.limit(request, LimitKind.TIME, moves, 1, PROVENANCE),
                BEST,
                Verdict.of(SITE, 2, List.of("No."), PROVENANCE).withBetterSite(SITE),
                TradeOff.of(SITE, TODAY, List.of(), PROVENANCE),
                CostMap.ofCandidates(List.of(), PROVENANCE));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void otherWarningsChangeNothingElse(Answer answer) {
        Answer warned = answer.withWarnings(List.of(INPUT, OWN));

        assertThat(warned.warnings()).containsExactly(INPUT, OWN);
        assertThat(warned).hasSameClassAs(answer);
        assertThat(warned.withWarnings(List.of())).usingRecursiveComparison().isEqualTo(answer);
    }

    @Test
    void aStoppedResultKeepsTheWeightsThatItFound() {
        Result stopped = Result.builder(SITE, PROVENANCE).limit(LimitKind.TIME, Values.of(3), 2);

        assertThat(((Result.Limit) stopped.withWarnings(List.of(OWN)))
                        .bestFound()
                        .map(Result.Solved::weights))
                .contains(Values.of(3));
    }
}
