package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.EnumSet;
import org.invloc.api.ChangeCost;
import org.invloc.api.InvalidInputException;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.MasterAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The first weight must rise from 1 to 3, and may rise to 6. With the multiplier λ, the dual function is 2λ − 5·max(0,
 * λ − 1) under a linear cost, and 2λ − λ²/4 under a quadratic one.
 */
class MasterProofTest {
    private final Script script = new Script();

    private Result solve(ChangeCost cost, double firstWeight, Values multipliers) {
        Values weights = Values.of(firstWeight, 1);
        doReturn(EnumSet.allOf(ChangeCost.class)).when(script.masterSolver).knownCosts();
        when(script.master.solve()).thenReturn(MasterAnswer.solved(weights, cost.total(CLIENTS, weights), multipliers));
        return script.builder().cost(cost).build().solve(CLIENTS, TARGET);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 1, 2", "QUADRATIC, 4, 4", "CHEBYSHEV, 7, 2"})
    void multipliersThatProveTheBoundMakeItOptimal(ChangeCost cost, double multiplier, double bound) {
        Result result = solve(cost, 3, Values.of(multiplier));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lowerBound()).isEqualTo(bound);
    }

    @ParameterizedTest
    @CsvSource({
        "LINEAR, 3, 0.5, 1",
        "LINEAR, 3, 1.5, 0.5",
        "LINEAR, 3, -1, 0",
        "LINEAR, 3, NaN, 0",
        "LINEAR, 4, 1, 2",
        "QUADRATIC, 3, 2, 3",
        "QUADRATIC, 4, 6, 3",
        "CHEBYSHEV, 4, 1, 2"
    })
    void aBoundIsBelievedOnlyAsFarAsItsMultipliersProveIt(
            ChangeCost cost, double firstWeight, double multiplier, double proved) {
        Result result = solve(cost, firstWeight, Values.of(multiplier));

        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.lowerBound()).isCloseTo(proved, within(1e-9));
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("cost-not-proved");
    }

    @Test
    void tooManyMultipliersAreTheMastersFault() {
        assertThatThrownBy(() -> solve(ChangeCost.LINEAR, 3, Values.of(1, 1)))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("master \"planner\"", "2 multipliers for 1 rows");
    }

    @Test
    void aMasterIsNotEvenAskedAboutACostThatItDoesNotKnow() {
        assertThatThrownBy(script.builder().cost(ChangeCost.QUADRATIC)::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"planner\" does not know a quadratic cost");
        verify(script.masterSolver, never()).supports(any());
    }
}
