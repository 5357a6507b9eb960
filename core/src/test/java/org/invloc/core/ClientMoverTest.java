package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import org.invloc.api.Heading;
import org.invloc.api.LimitKind;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scripted move solver takes the first client from (-1, 0) toward the target, at a price of one. */
class ClientMoverTest {
    private final Script script = new Script();
    private final MoveSolver mover = Script.provider(MoveSolver.class, "shifter");
    private final Mobility mobility =
            Mobility.of(CLIENTS).withBounds(Heading.EAST, Values.of(1, 1)).withPrices(Heading.WEST, Values.of(0, 0));
    private final Moves ontoTheTarget = firstTo(0);

    private Moves firstTo(double x) {
        return Moves.of(Mobility.of(CLIENTS), Values.of(x, 1), Values.of(0, 0));
    }

    private MoveResult move(MoveAnswer answer) {
        when(mover.supports(any())).thenReturn(Support.yes());
        when(mover.solve(any(), any(), any())).thenReturn(answer);
        return ClientMover.of(script.builder().provider(mover).build()).move(MoveRequest.of(mobility, TARGET));
    }

    private void letTheRivalLeadBy(double share) {
        when(script.scoring.score(new Point(1, 0), CLIENTS.weights())).thenReturn(10 / (1 + share));
    }

    @Test
    void movesThatMeetTheirBoundAndPassTheSearchAreOptimal() {
        MoveResult result = move(MoveAnswer.solved(ontoTheTarget, 1));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lowerBound()).isEqualTo(1);
        assertThat(result.provenance().providers()).containsEntry("mover", "shifter");
    }

    @Test
    void aGapToTheLowerBoundRulesOutOptimal() {
        assertApproximate(move(MoveAnswer.solved(ontoTheTarget, 0.999)), "cost-not-proved");
    }

    @Test
    void aRivalThatStillWinsRulesOutOptimal() {
        letTheRivalLeadBy(1e-7);

        assertApproximate(move(MoveAnswer.solved(ontoTheTarget, 1)), "target-beaten");
    }

    @Test
    void aLeadThatNoRoundingExplainsIsTheMoversFault() {
        letTheRivalLeadBy(0.1);

        assertThatThrownBy(() -> move(MoveAnswer.solved(ontoTheTarget, 1)))
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("still beats the target");
    }

    @Test
    void aSearchWithoutProofRulesOutOptimal() {
        when(script.subproblem.best(any())).thenReturn(Rival.unproved(TARGET));

        assertApproximate(move(MoveAnswer.solved(ontoTheTarget, 1)), "not-global");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.5, who may go 1", "0, 1.01, a lower bound of 1.01", "0, NaN, NaN as its lower bound"})
    void aBrokenBoundIsTheMoversFault(double x, double lowerBound, String words) {
        assertThatThrownBy(() -> move(MoveAnswer.solved(firstTo(x), lowerBound)))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("\"shifter\"", words);
    }

    @Test
    void aStoppedSearchOffersItsMovesOnlyIfTheyWork() {
        MoveAnswer stopped = MoveAnswer.stopped(LimitKind.TIME, ontoTheTarget, 0.25);
        assertThat(((MoveResult.Limit) move(stopped)).bestFound().map(Moves::cost))
                .contains(1.0);

        letTheRivalLeadBy(1e-7);
        MoveResult.Limit beaten = (MoveResult.Limit) move(stopped);
        assertThat(beaten.bestFound()).isEmpty();
        assertThat(beaten.lowerBound()).isEqualTo(0.25);
    }

    @Test
    void aClientThatGoesAfarForFreeIsNamed() {
        MoveResult result = move(MoveAnswer.solved(firstTo(-1e6), 0));

        assertThat(result.warnings()).extracting(Warning::code).containsExactly("endless-move");
    }

    private static void assertApproximate(MoveResult result, String code) {
        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.warnings()).extracting(Warning::code).containsExactly(code);
    }
}
