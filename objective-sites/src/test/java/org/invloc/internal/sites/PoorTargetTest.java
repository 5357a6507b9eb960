package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A target that many sets beat, among enough clients and tight rows for the master to carry its sums. */
class PoorTargetTest {
    private static final int CLIENTS = 1100;
    private static final int SITES = 20;
    private static final int FACILITIES = 4;
    private static final double[][] DISTANCES = distances();
    private static final Candidates CANDIDATES = Candidates.builder(
                    IntStream.range(0, SITES).mapToObj(Integer::toString).toList())
            .matrix(DistanceMatrix.of(DISTANCES))
            .count(FACILITIES)
            .build();
    private static final Clients TOWNS = Clients.builder(CLIENTS)
            .weights(Values.owning(new Random(2).doubles(CLIENTS, 1, 100).toArray()))
            .build()
            .with(CANDIDATES);
    private static final SiteSet TARGET = SiteSet.of(CANDIDATES, 0, 1, 2, 3);

    private static double[][] distances() {
        Random random = new Random(1);
        double[] x = random.doubles(CLIENTS, 0, 100).toArray();
        double[] y = random.doubles(CLIENTS, 0, 100).toArray();
        return IntStream.range(0, CLIENTS)
                .mapToObj(i -> IntStream.range(0, SITES)
                        .mapToDouble(j -> Math.hypot(x[i] - x[j], y[i] - y[j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static InverseSolver.Builder solver(ChangeCost cost, double share) {
        return InverseSolver.builder()
                .objective("p-median")
                .cost(cost)
                .relative(true)
                .keepTotal(true)
                .within(share);
    }

    /** The status says that multipliers prove the bound, so it remains to show that the weights work. */
    @ParameterizedTest
    @CsvSource({"LINEAR, 0", "LINEAR, 0.02", "CHEBYSHEV, 0", "CHEBYSHEV, 0.02", "QUADRATIC, 0", "QUADRATIC, 0.02"})
    void noSetLeadsByMoreThanTheShare(ChangeCost cost, double share) {
        Result.Solved result = (Result.Solved) solver(cost, share).build().solve(TOWNS, TARGET);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(1 + leadOfBestSet(result.weights())).isCloseTo(1 + share, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0", "LINEAR, 0.02", "CHEBYSHEV, 0.02", "QUADRATIC, 0.02"})
    void aGapEndsWithWeightsThatWorkAndABoundBelowTheLeastCost(ChangeCost cost, double share) {
        double least = ((Result.Solved) solver(cost, share).build().solve(TOWNS, TARGET)).cost();

        Result.Solved result =
                (Result.Solved) solver(cost, share).gap(0.3).build().solve(TOWNS, TARGET);

        assertThat(result.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(result.warnings()).extracting(Warning::code).contains("within-gap");
        assertThat(least).isBetween(result.lowerBound() * (1 - 1e-9), result.cost());
        assertThat(result.cost()).isLessThanOrEqualTo(1.3 * result.lowerBound());
        assertThat(leadOfBestSet(result.weights())).isLessThan(share + 1e-9);
    }

    @Test
    void aSolveThatIsStoppedGivesTheWeightsThatItsProgressShowed() {
        SolveRequest request = SolveRequest.of(TOWNS, TARGET)
                .withListener(PoorTargetTest::dawdle)
                .withProgress(PoorTargetTest::interruptAtBestCost);
        InverseSolver solver =
                solver(ChangeCost.LINEAR, 0).timeLimit(Duration.ofSeconds(20)).build();

        Result result = solver.solve(request);

        assertThat(Thread.interrupted()).isTrue();
        Result.Approximate found = ((Result.Limit) result).bestFound().orElseThrow();
        assertThat(result.lowerBound()).isBetween(0.8 * found.cost(), found.cost());
        assertThat(leadOfBestSet(found.weights())).isLessThan(1e-9);
    }

    /** Uses up the twentieth of the time after which such weights are sought. */
    private static void dawdle(Round round) {
        Deadline pause = Deadline.after(Duration.ofMillis(round.number() == 1 ? 1100 : 0));
        while (!pause.hasPassed()) {
            LockSupport.parkNanos(pause.remaining().toNanos());
        }
    }

    private static void interruptAtBestCost(String line) {
        if (line.contains("best cost")) {
            Thread.currentThread().interrupt();
        }
    }

    @Test
    void aBudgetTakesNoGap() {
        assertThatThrownBy(() -> InverseSolver.builder().budget(1).gap(0.01).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Leave out `gap`");
    }

    private static double leadOfBestSet(Values weights) {
        double best = IntStream.range(0, 1 << SITES)
                .filter(bits -> Integer.bitCount(bits) == FACILITIES)
                .mapToDouble(bits -> score(
                        IntStream.range(0, SITES)
                                .filter(site -> (bits >> site & 1) == 1)
                                .toArray(),
                        weights))
                .min()
                .orElseThrow();
        return score(TARGET.indices(), weights) / best - 1;
    }

    private static double score(int[] set, Values weights) {
        double sum = 0;
        for (int i = 0; i < CLIENTS; i++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int site : set) {
                nearest = Math.min(nearest, DISTANCES[i][site]);
            }
            sum += weights.get(i) * nearest;
        }
        return sum;
    }
}
