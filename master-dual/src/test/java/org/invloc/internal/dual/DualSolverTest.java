package org.invloc.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.sampling.SamplingSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DualSolverTest {
    private static final Clients THREE = Clients.builder(Values.of(0, 1, 2), Values.of(0, 0, 0))
            .weights(Values.of(0.1, 0.2, 0.7))
            .costIncrease(Values.of(1, 2, 9))
            .costDecrease(Values.of(9, 9, 3))
            .maxIncrease(Values.of(0.1, 0.1, 0.1))
            .build();

    private static Values solve(Clients clients, LinearRow... rows) {
        Master master = Audit.open(clients, "auto");
        Arrays.stream(rows).forEach(master::add);
        MasterAnswer answer = master.solve();
        Audit.checked(answer, clients, List.of(rows));
        return ((MasterAnswer.Solved) answer).weights();
    }

    @Test
    void usesTheCheapestChangesFirst() {
        Values weights = solve(THREE, LinearRow.atLeast(Values.of(1, 1, -1), 0));

        assertThat(weights.toArray()).containsExactly(new double[] {0.2, 0.3, 0.5}, within(1e-15));
    }

    @Test
    void withoutRowsNothingChanges() {
        assertThat(solve(THREE)).isEqualTo(THREE.weights());
    }

    @Test
    void anAnswerOfZerosIsExactlyZeros() {
        Values weights = solve(
                THREE, LinearRow.equalTo(Values.of(0.3, -0.7, 0.1), 0), LinearRow.equalTo(Values.of(0.9, 0.1, 0.7), 0));

        assertThat(weights.toArray()).containsOnly(0);
    }

    @Test
    void aRowThatJustHoldsInDecimalsIsFeasible() {
        Clients fixed = THREE.toBuilder()
                .maxIncrease(Values.of(0, 0, 0))
                .maxDecrease(Values.of(0, 0, 0.4))
                .build();

        assertThat(solve(fixed, LinearRow.atLeast(Values.of(1, 1, -1), 0)).get(2))
                .isCloseTo(0.3, within(1e-15));
    }

    @Test
    void freeChangesAreOnlyMadeAsFarAsNeeded() {
        Values zeros = Values.of(0, 0, 0);
        Clients free = THREE.toBuilder().costIncrease(zeros).costDecrease(zeros).build();

        Values weights = solve(free, LinearRow.atLeast(Values.of(1, 0, -10), -6.8));

        assertThat(weights.toArray()).containsExactly(new double[] {0.1, 0.2, 0.69}, within(1e-15));
    }

    @Test
    void aTinyCostAmongHugeWeightsIsStillProved() {
        Clients heavy = Clients.builder(Values.of(0, 1), Values.of(0, 0))
                .weights(Values.of(1e9, 1e9 + 0.25))
                .costIncrease(Values.of(0.3, 1))
                .build();

        assertThat(solve(heavy, LinearRow.equalTo(Values.of(0.7, -0.7), 0)).toArray())
                .containsExactly(new double[] {1e9 + 0.25, 1e9 + 0.25}, within(1e-6));
    }

    @Test
    void anEmptyRowThatCannotHoldIsItsOwnProof() {
        Master master = Audit.open(THREE, "auto");
        master.add(LinearRow.atLeast(Values.of(1, 1, 1), 0));
        master.add(LinearRow.atMost(Values.of(0, 0, 0), -1));

        assertThat(((MasterAnswer.Infeasible) master.solve()).ray()).contains(Values.of(0, -1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-9, 1e-10, 6e-11, 3e-11, 1e-11, 1e-12})
    void nearlyParallelRowsThatContradictEachOtherAreInfeasible(double difference) {
        Clients pair = Clients.builder(Values.of(0, 1), Values.of(0, 0))
                .weights(Values.of(3, 3))
                .costDecrease(Values.of(1, 3))
                .build();
        List<LinearRow> rows =
                List.of(LinearRow.equalTo(Values.of(1, 1), 6), LinearRow.equalTo(Values.of(0.9, 0.9 + difference), 0));

        assertThat(Audit.cost(new RandomProgram(pair, rows), "auto", 2)).isInfinite();
    }

    /** Any of the last thirty clients mends the first row for nothing; the second takes half of client 1's weight. */
    @Test
    void aVanishingCoefficientOfAFreeIncreaseDoesNotSpoilTheBound() {
        Values zeros = Values.filled(32, 0);
        Clients clients = Clients.builder(zeros, zeros)
                .costIncrease(Values.generate(32, i -> i < 2 ? 1 : 0))
                .build();
        List<LinearRow> rows = List.of(
                LinearRow.equalTo(Values.generate(32, i -> i == 0 ? 100 : i == 1 ? 0 : -1), 0),
                LinearRow.atLeast(Values.generate(32, i -> i == 1 ? -1 : i > 2 ? -1e-100 : 0), -0.5));

        assertThat(Audit.cost(new RandomProgram(clients, rows), "auto", 2)).isEqualTo(0.5);
    }

    @Test
    void stopsAtTheDeadline() {
        MasterRequest request = MasterRequest.of(ChangeCost.LINEAR, Set.of(LinearRow.class));
        Master master = new DualSolver().open(request, THREE, Deadline.after(Duration.ZERO));

        assertThatThrownBy(master::solve).isInstanceOf(LimitReachedException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MAX_VALUE, 0})
    void anInterruptReachesIntoTheSimplexAndTheSampling(int worthSampling) {
        RandomProgram random = RandomProgram.of(new Random(1), RandomProgram.Shape.GRADIENT, 5000, 2);
        List<ProgramRow> rows = random.rows().stream().map(ProgramRow::of).toList();
        SamplingSolver solver =
                new SamplingSolver(new MasterProgram(random.clients(), rows, Deadline.none()), worthSampling);

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(solver::solve)
                    .isInstanceOfSatisfying(
                            LimitReachedException.class,
                            e -> assertThat(e.kind()).isEqualTo(LimitKind.INTERRUPT));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void saysWhatItCannotDo() {
        DualSolver solver = new DualSolver();

        assertThat(solver.knownCosts()).doesNotContain(ChangeCost.HAMMING);
        assertThat(solver.supports(MasterRequest.of(ChangeCost.LINEAR, Set.of(PeakRow.class)))
                        .refusal())
                .contains("takes only linear rows");
        assertThatThrownBy(() -> Audit.open(THREE, "yes")).hasMessageContaining("one of auto, on, off");
    }
}
