package org.invloc.internal.dual.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.junit.jupiter.api.Test;

/** The rows x ≥ y and x − y ≤ ε(z − 3) add up to z ≥ 3, with the multipliers 1/ε and −1/ε. All weights start at 1. */
class SeparatedRowsTest {
    private static final double EPSILON = 0x1p-20;

    @Test
    void givesTheWeightsAndMultipliersOfTheGivenRows() {
        ProgramAnswer.Optimum optimum = (ProgramAnswer.Optimum) solve(5);

        assertThat(optimum.weights().toArray()).containsExactly(new double[] {1, 1, 3}, within(1e-8));
        assertThat(optimum.bound().value()).isCloseTo(2, within(1e-8));
        assertThat(optimum.multipliers().toArray())
                .containsExactly(new double[] {1 / EPSILON, -1 / EPSILON}, within(1.01));
    }

    @Test
    void givesARayOfTheGivenRows() {
        ProgramAnswer.Ray ray = (ProgramAnswer.Ray) solve(1);

        assertThat(ray.multipliers().get(0)).isPositive();
        assertThat(ray.multipliers().get(1) / ray.multipliers().get(0)).isCloseTo(-1, within(EPSILON));
    }

    private static ProgramAnswer solve(double mostIncrease) {
        SeparatedRows separated = new SeparatedRows(new MasterProgram(
                Clients.builder(3).maxIncrease(Values.filled(3, mostIncrease)).build(),
                List.of(
                        ProgramRow.of(LinearRow.atLeast(Values.of(1, -1, 0), 0)),
                        ProgramRow.of(LinearRow.atMost(Values.of(1, -1, -EPSILON), -3 * EPSILON))),
                Deadline.none()));
        return separated
                .asGiven(new RestartingSimplex(separated.program()).solve())
                .orElseThrow();
    }
}
