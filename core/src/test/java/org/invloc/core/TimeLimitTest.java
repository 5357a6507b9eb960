package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.core.Script.TARGET;
import static org.invloc.core.Script.firstAtLeast;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.Rival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
    private final Script script = new Script();

    private Result.Limit stoppedInTheMasterAt(double firstWeight) {
        when(script.master.solve()).thenThrow(new LimitReachedException(LimitKind.TIME));
        when(script.master.boundAtLimit()).thenReturn(1.5);
        when(script.master.weightsAtLimit()).thenReturn(Optional.of(Values.of(firstWeight, 1)));
        return (Result.Limit) script.solve();
    }

    @Test
    void aStoppedMastersBoundAndWeightsAreOffered() {
        Result.Limit limit = stoppedInTheMasterAt(4);

        assertThat(limit.lowerBound()).isEqualTo(1.5);
        assertThat(limit.bestFound().orElseThrow().cost()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 7})
    void weightsThatMissARowOrABoundAreNot(double firstWeight) {
        Result.Limit limit = stoppedInTheMasterAt(firstWeight);

        assertThat(limit.lowerBound()).isEqualTo(1.5);
        assertThat(limit.bestFound()).isEmpty();
    }

    @Test
    void todaysStandingIsFoundBeforeTheSolveUsesUpTheTime() {
        when(script.master.solve()).thenAnswer(call -> {
            Thread.currentThread().interrupt();
            throw new LimitReachedException(LimitKind.INTERRUPT);
        });
        InverseSolver timed = script.builder().timeLimit(Duration.ofHours(1)).build();
        when(script.scoring.score(TARGET, Script.CLIENTS.weights())).thenReturn(11.0);

        Result result = timed.solve(SolveRequest.of(Script.CLIENTS, TARGET).withToday());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.today().orElseThrow().gap()).isEqualTo(0.1);
    }

    @Test
    void weightsThatNoSearchVouchesForAreNot() {
        when(script.subproblem.best(any())).thenReturn(Rival.unproved(TARGET));

        assertThat(stoppedInTheMasterAt(4).bestFound()).isEmpty();
    }

    @Test
    void aLimitWhileTheSearchIsPreparedIsAResult() {
        when(script.subproblemSolver.open(any(), any())).thenThrow(new LimitReachedException(LimitKind.TIME));

        assertThat(((Result.Limit) script.solve()).kind()).isEqualTo(LimitKind.TIME);
        assertThat(script.builder()
                        .build()
                        .map(MapRequest.grid(Script.CLIENTS, 2))
                        .entries())
                .hasSize(4)
                .allMatch(entry -> entry.status() == Status.LIMIT);
    }

    @Test
    void weightsWhoseSearchWasStoppedGetASecondOne() {
        doReturn(List.of(firstAtLeast(3))).when(script.rows).firstRows();
        when(script.subproblem.best(any()))
                .thenThrow(new LimitReachedException(LimitKind.TIME))
                .thenReturn(Rival.global(TARGET));

        assertThat(((Result.Limit) script.solve()).bestFound().orElseThrow().weights())
                .isEqualTo(Values.of(3, 1));
    }
}
