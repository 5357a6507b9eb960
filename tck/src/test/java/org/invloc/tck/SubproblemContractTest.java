package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.junit.jupiter.api.Test;

class SubproblemContractTest {
    /** Finds the centre of gravity, shifted east by an error. */
    private record Centroid(DoubleUnaryOperator error, boolean global) implements SubproblemSolver<Point>, Named {
        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        public Support supports(Setup setup) {
            return Support.yes();
        }

        @Override
        public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
            Clients clients = problem.clients();
            return weights -> {
                Point site = new Point(error.applyAsDouble(mean(clients::x, weights)), mean(clients::y, weights));
                return global ? Rival.global(site) : Rival.unproved(site);
            };
        }

        private static double mean(IntToDoubleFunction coordinate, Values weights) {
            double moment = Values.generate(weights.size(), i -> weights.get(i) * coordinate.applyAsDouble(i))
                    .sum();
            return moment == 0 ? 0 : moment / weights.sum();
        }
    }

    private static SubproblemContract<Point> contract(DoubleUnaryOperator error, boolean global) {
        return new SubproblemContract<>() {
            @Override
            protected SubproblemSolver<Point> provider() {
                return new Centroid(error, global);
            }

            @Override
            protected Objective<Point> objective() {
                return new Squares();
            }
        };
    }

    @Test
    void anExactSolverPasses() throws Exception {
        SubproblemContract<Point> contract = contract(x -> x, true);
        contract.noSiteBeatsAGlobalAnswer();
        contract.aChallengeBeatsTheTargetOrFindsTheBest();
        contract.givesEveryThreadTheSerialAnswer();
    }

    @Test
    void aRoughAnswerFailsOnlyIfCalledGlobal() {
        contract(x -> x + 0.002, false).noSiteBeatsAGlobalAnswer();
        assertThatThrownBy(contract(x -> x + 0.002, true)::noSiteBeatsAGlobalAnswer)
                .hasMessageContaining("against");
        assertThatThrownBy(contract(x -> x + 1, true)::aChallengeBeatsTheTargetOrFindsTheBest)
                .hasMessageContaining("against");
    }

    @Test
    void aSolverWithStateFails() {
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(contract(x -> x + calls.incrementAndGet(), false)::givesEveryThreadTheSerialAnswer)
                .isInstanceOf(AssertionError.class);
    }
}
