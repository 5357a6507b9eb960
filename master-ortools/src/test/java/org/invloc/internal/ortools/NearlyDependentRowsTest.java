package org.invloc.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** A target on a client, with most others in a line through it, strains GLOP. The costs are the dual master's. */
class NearlyDependentRowsTest {
    private static void assertCost(
            double expected, InverseSolver.Builder solver, Clients.Builder clients, Point target) {
        Clients bounded =
                clients.maxIncrease(Values.filled(clients.build().size(), 1)).build();

        Result result = solver.master("ortools").build().solve(bounded, target);

        assertThat(result).isInstanceOf(Result.Optimal.class);
        assertThat(((Result.Optimal) result).cost()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void theSimplexDoesNotCycleForEver() {
        assertCost(
                4.9773633,
                InverseSolver.builder().norm("l1.01").keepTotal(true),
                Clients.builder(
                        Values.of(
                                412351.2, 412350.5, 412350.5, 412345.6, 412347.7, 412348.4, 412347.0, 412350.5,
                                412347.0, 412350.5, 412346.3),
                        Values.of(
                                5654323.5, 5654323.2, 5654323.2, 5654321.1, 5654322.0, 5654322.3, 5654321.7, 5654325.2,
                                5654323.7, 5654323.2, 5654321.4)),
                new Point(412347, 5654321.7));
    }

    @Test
    void aFeasibleProgramIsNotCalledInfeasible() {
        assertCost(
                8.8693115,
                InverseSolver.builder(),
                Clients.builder(
                        Values.of(
                                1.4, 4.9, 5.6, 4.9, 4.2, 0, 0.7, 3.5, 4.9, 2.8, 0.7, 4.9, 3.5, 2.1, 2.8, 0, 5.6, 1.4,
                                2.1, 5.6, 5.6),
                        Values.of(
                                0.6, 2.1, 2.4, 2.1, 4.8, 0, 0.3, 1.5, 4.1, 1.2, 0.3, 2.1, 1.5, 0.9, 1.2, 0, 4.4, 0.6,
                                0.9, 2.4, 2.4)),
                new Point(1.4, 0.6));
    }
}
