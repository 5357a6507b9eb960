package org.invloc.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.Cancellation;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.WeightsCheck;
import org.invloc.internal.milp.MilpMaster;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where the library gives up, exact arithmetic must find what ojAlgo finds on easy programs, and prove it. */
class WithoutTheLibraryTest {
    private static final int SIZE = 9;

    private static final Engine GIVES_UP = new Engine() {
        @Override
        public boolean takesIntegers() {
            return false;
        }

        @Override
        public EngineAnswer solve(SparseProgram program, Cancellation cancellation) {
            return new EngineAnswer.Failure("gave up");
        }
    };

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "CHEBYSHEV"})
    void agreesWithOjAlgoAndProvesItsAnswers(ChangeCost cost) {
        int solved = 0;
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Clients clients = Clients.builder(Values.filled(SIZE, 0), Values.filled(SIZE, 0))
                    .weights(draw(random, 0, 1, 2.5, 4))
                    .costIncrease(draw(random, 0, 0.3, 1, 1))
                    .costDecrease(draw(random, 0, 0.7, 1, 1))
                    .maxIncrease(draw(random, 0, 1, 2, Double.POSITIVE_INFINITY))
                    .build();
            List<LinearRow> rows = List.of(
                    LinearRow.equalTo(draw(random, -2, -0.1, 0, 1), 0),
                    LinearRow.atLeast(draw(random, -1, 0, 0.3, 1), 4),
                    LinearRow.atMost(draw(random, -1, 0, 0.7, 2), 0.1),
                    LinearRow.groupTotal(SIZE, new int[] {1, 4, 5}, 3));
            MasterAnswer expected = solve(cost, clients, rows, new OjAlgoEngine());
            MasterAnswer exact = solve(cost, clients, rows, GIVES_UP);

            assertThat(exact).as("seed %d", seed).hasSameClassAs(expected);
            if (exact instanceof MasterAnswer.Solved answer) {
                solved++;
                double least = cost.total(clients, ((MasterAnswer.Solved) expected).weights());
                WeightsCheck check = WeightsCheck.of(
                        cost,
                        clients,
                        rows,
                        answer.weights(),
                        answer.multipliers().orElseThrow());
                assertThat(check.cost()).as("seed %d", seed).isCloseTo(least, within(1e-9));
                assertThat(check.lowerBound()).as("seed %d", seed).isCloseTo(least, within(1e-8));
            } else {
                Values ray = ((MasterAnswer.Infeasible) exact).ray().orElseThrow();
                assertThat(RayCheck.of(clients, rows, ray).holds())
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
        assertThat(solved).as("both outcomes occur").isBetween(5, 35);
    }

    private static MasterAnswer solve(ChangeCost cost, Clients clients, List<LinearRow> rows, Engine engine) {
        Master master = new MilpMaster(cost, clients, Deadline.none(), engine);
        rows.forEach(master::add);
        return master.solve();
    }

    private static Values draw(SplittableRandom random, double... choices) {
        return Values.generate(SIZE, i -> choices[random.nextInt(choices.length)]);
    }
}
