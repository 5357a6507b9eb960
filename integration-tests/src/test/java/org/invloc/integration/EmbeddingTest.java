package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.InverseSolverModule;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
    private static final Clients CLIENTS = Instance.paperClients();
    private static final Point TARGET = new Point(3, 5);

    private static InverseSolver.Builder solver(String objective, String master) {
        return InverseSolver.builder().objective(objective).master(master).set("radius", "2.5");
    }

    @ParameterizedTest
    @CsvSource({"minisum, dual", "minisum, ojalgo", "minisum, ortools", "minimax, level"})
    void eightThreadsGetTheSerialAnswers(String objective, String master) throws Exception {
        InverseSolver solver = solver(objective, master).build();
        List<Callable<Values>> solves = new ArrayList<>();
        for (int i = 0; i < 48; i++) {
            Point target = new Point(3 + i % 8 * 0.5, 3 + i / 8 * 0.5);
            solves.add(() -> ((Result.Optimal) solver.solve(CLIENTS, target)).weights());
        }
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<Values>> parallel = pool.invokeAll(solves);
            for (int i = 0; i < solves.size(); i++) {
                assertThat(parallel.get(i).get()).isEqualTo(solves.get(i).call());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "ojalgo", "ortools"})
    void interruptStopsWithTheBoundReached(String master) {
        InverseSolver solver = solver("minisum", master).method(Method.PAPER).build();
        Result result = solver.solve(SolveRequest.of(CLIENTS, TARGET).withListener(round -> {
            if (round.number() == 3) {
                Thread.currentThread().interrupt();
            }
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(((Result.Limit) result).kind()).isEqualTo(LimitKind.INTERRUPT);
        assertThat(result.trace()).hasSize(3);
        assertThat(result.lowerBound()).isStrictlyBetween(0.0, 72.746061);
    }

    /** The two ends of a segment must weigh the same for its middle to be optimal: 3 + 1 is raised to 5 + 5. */
    @ParameterizedTest
    @CsvSource({"minisum, dual", "minisum, ojalgo", "minisum, ortools", "minimax, ojalgo", "minimax, ortools"})
    void callersRowsHold(String objective, String master) {
        Clients ends = Clients.builder(Values.of(0, 2), Values.of(0, 0))
                .weights(Values.of(3, 1))
                .maxIncrease(Values.of(9, 9))
                .build();
        SolveRequest request =
                SolveRequest.of(ends, new Point(1, 0)).withRows(List.of(LinearRow.atLeast(Values.of(1, 0), 5)));
        Result.Optimal result =
                (Result.Optimal) solver(objective, master).build().solve(request);
        assertThat(result.weights().toArray()).containsExactly(new double[] {5, 5}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"minisum, LINEAR", "minisum, HAMMING", "minimax, LINEAR"})
    void rowThatCannotHoldIsBlamedRatherThanTheTarget(String objective, ChangeCost cost) {
        LinearRow row = LinearRow.atLeast(Values.filled(18, 1), 1000).named("demand grows twentyfold");
        Result result = solver(objective, "auto")
                .cost(cost)
                .build()
                .solve(SolveRequest.of(CLIENTS, TARGET).withRows(List.of(row)));
        assertThat(((Result.Infeasible) result).explanation())
                .contains("Whatever the target", "demand grows twentyfold");
    }

    @Test
    void hostsInjectorGivesTheSolver() {
        var injector = Guice.createInjector(new InverseSolverModule(InverseSolver.builder()));
        Result result = injector.getInstance(InverseSolver.class).solve(CLIENTS, TARGET);
        assertThat(((Result.Optimal) result).cost()).isCloseTo(72.746061, within(1e-6));
    }
}
