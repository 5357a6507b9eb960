package org.invloc.integration.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.WorstCase;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The risk of one site, against a forward solve at every corner of the box of weights. */
class MinisumRiskTest {
    private static final int SEEDS = 12;
    private static final String GLOBE = "great-circle";

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l1.2", "l2", "l5", "linf", "squared", GLOBE})
    void worstGapIsThatOfTheWorstCornerAndGivesItsDriftBack(String norm) {
        InverseSolver solver = InverseSolver.builder().norm(norm).build();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(7919L * seed);
            Clients clients = scattered(random, norm, 3 + seed % 4, seed % 2 == 0);
            Point target = seed % 3 == 0
                    ? clients.point(0)
                    : (Point) solver.locate(clients).site();
            double drift = 0.05 + 0.9 * random.nextDouble();
            double expected = worstCorner(solver, clients, target, drift);

            WorstCase worst = solver.worstGap(clients, target, drift).worst();

            assertThat(worst.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(worst.gap()).as("seed %d", seed).isCloseTo(expected, within(2e-7 * (1 + expected)));
            assertThat(gap(solver, clients, target, worst.weights()))
                    .isCloseTo(worst.gap(), within(2e-7 * (1 + expected)));
            if (expected > 1e-4) {
                WorstCase back = solver.largestDrift(clients, target, expected).worst();
                assertThat(back.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(back.drift()).as("seed %d", seed).isCloseTo(drift, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l1.2", "l2", "l5", "linf", GLOBE})
    void targetOnAHeavyClientStaysOptimalUpToItsDriftAndNoFurther(String norm) {
        InverseSolver solver = InverseSolver.builder().norm(norm).build();
        for (int seed = 0; seed < SEEDS; seed++) {
            Clients light = scattered(new Random(7919L * seed), norm, 5, seed % 2 == 0);
            Clients clients = light.toBuilder()
                    .weights(Values.generate(5, i -> i == 0 ? light.weights().sum() : light.weight(i)))
                    .build();
            Point target = clients.point(0);

            WorstCase found = solver.largestDrift(clients, target, 0).worst();

            assertThat(found.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(worstCorner(solver, clients, target, found.drift() - 1e-6))
                    .as("seed %d", seed)
                    .isLessThan(1e-12);
            assertThat(worstCorner(solver, clients, target, found.drift() + 1e-3))
                    .as("seed %d", seed)
                    .isGreaterThan(1e-10);
        }
    }

    /** Under L2 a step east gives (3 − √2) / (3 + √2). Under L∞ one to the north-east gives (3 − 1 + 1) / (3 + 1 + 1). */
    @ParameterizedTest
    @CsvSource({"l2, 0.35924551797", "linf, 0.6"})
    void clientAtTheTargetHoldsItUntilTheOthersPullHarder(String norm, double drift) {
        Clients clients = Clients.builder(Values.of(0, 1, 1), Values.of(0, 1, -1))
                .weights(Values.of(3, 1, 1))
                .build();
        InverseSolver solver = InverseSolver.builder().norm(norm).build();

        assertThat(solver.largestDrift(clients, new Point(0, 0), 0).worst().drift())
                .isCloseTo(drift, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l3", "squared", GLOBE})
    void smoothOptimumWithstandsNoDrift(String norm) {
        Clients clients = Clients.builder(Values.of(0, 9, 4, 7), Values.of(0, 1, 8, 6))
                .geographic(norm.equals(GLOBE))
                .build();
        InverseSolver solver = InverseSolver.builder().norm(norm).build();

        WorstCase found =
                solver.largestDrift(clients, solver.locate(clients).site(), 0).worst();

        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.drift()).isZero();
    }

    /** A step to the north-east gives (3 + 3 − 3) / 9. Sites a few last places away seem to lead sooner. */
    @Test
    void roundingFarFromTheOriginMakesNoRival() {
        Clients clients = Clients.builder(
                        Values.of(5000000.1, 5000000.1, 5000000.1, 5000000.2, 5000000.4, 5000000.4),
                        Values.of(5000000.0, 5000000.2, 5000000.2, 5000000.3, 5000000.1, 5000000.2))
                .weights(Values.of(3, 1, 2, 3, 0, 0))
                .build();
        InverseSolver solver = InverseSolver.builder().norm("linf").build();

        assertThat(solver.largestDrift(clients, solver.locate(clients).site(), 0)
                        .worst()
                        .drift())
                .isCloseTo(1.0 / 3, within(1e-8));
    }

    /** At that drift the whole arc between the two ties. */
    @Test
    void heavierOfTwoClientsOnTheGlobeStaysOptimalUntilTheyWeighTheSame() {
        Clients clients = Clients.builder(Values.of(0, 34), Values.of(17, 51))
                .weights(Values.of(4, 3))
                .geographic(true)
                .build();

        WorstCase found = InverseSolver.builder()
                .build()
                .largestDrift(clients, clients.point(0), 0)
                .worst();

        assertThat(found.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.drift()).isCloseTo(1.0 / 7, within(1e-8));
    }

    @Test
    void targetThatHoldsAllWeightRunsNoRisk() {
        Clients clients = Clients.builder(Values.of(0.3, 4), Values.of(0.7, 5))
                .weights(Values.of(1, 0))
                .build();

        WorstCase worst = InverseSolver.builder()
                .norm("squared")
                .build()
                .worstGap(clients, clients.point(0), 0.2)
                .worst();

        assertThat(worst.status()).isEqualTo(Status.OPTIMAL);
        assertThat(worst.gap()).isZero();
    }

    @Test
    void fullDriftLeavesNoBoundOnTheGap() {
        Clients clients = scattered(new Random(1), "l2", 5, false);

        WorstCase worst = InverseSolver.builder()
                .build()
                .worstGap(clients, clients.point(0), 1)
                .worst();

        assertThat(worst.status()).isEqualTo(Status.OPTIMAL);
        assertThat(worst.gap()).isInfinite();
    }

    /** On a lattice many clients are in line, and on the globe some are antipodes or at a pole. */
    private static Clients scattered(Random random, String norm, int size, boolean onLattice) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = onLattice ? 60 * (i - 3) : random.nextDouble(-180, 180);
            y[i] = onLattice ? 45 * random.nextInt(-1, 3) : random.nextDouble(-90, 90);
        }
        return Clients.builder(Values.of(x), Values.of(y))
                .weights(Values.of(random.ints(size, 1, 6).asDoubleStream().toArray()))
                .geographic(norm.equals(GLOBE))
                .build();
    }

    private static double worstCorner(InverseSolver solver, Clients clients, Point target, double drift) {
        double worst = 0;
        for (int corner = 0; corner < 1 << clients.size(); corner++) {
            int raised = corner;
            Values weights = Values.generate(
                    clients.size(), i -> clients.weight(i) * ((raised >> i & 1) == 1 ? 1 + drift : 1 - drift));
            worst = Math.max(worst, gap(solver, clients, target, weights));
        }
        return worst;
    }

    private static double gap(InverseSolver solver, Clients clients, Point target, Values weights) {
        Clients drifted = clients.toBuilder().weights(weights).build();
        return solver.score(drifted, target).value()
                        / solver.locate(drifted).score().value()
                - 1;
    }
}
