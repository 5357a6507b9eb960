package org.invloc.internal.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.WeightsCheck;
import org.invloc.internal.milp.linear.ExactEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the master with answers that need no simplex, with the binaries set by its own search and by a library. */
class BruteForceTest {
    private static final int SEEDS = 30;
    private static final int SIZE = 5;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHammingCostIsThatOfTheCheapestChoiceOfRisesAndFalls(boolean takesIntegers) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Clients clients = clients();
            Values gains = whole(-6, 5);
            double least = IntStream.range(0, 1 << 2 * SIZE)
                    .filter(paid -> 0
                            <= greatestSum(
                                    clients,
                                    gains,
                                    i -> (paid >> i & 1) * clients.maxIncrease(i),
                                    i -> (paid >> SIZE + i & 1) * clients.maxDecrease(i)))
                    .mapToDouble(paid -> IntStream.range(0, SIZE)
                            .mapToDouble(i -> (paid >> i & 1) * clients.costIncrease(i)
                                    + (paid >> SIZE + i & 1) * clients.costDecrease(i))
                            .sum())
                    .min()
                    .orElse(NONE);

            check(ChangeCost.HAMMING, clients, List.copyOf(keptTotalAnd(gains, clients)), takesIntegers, least);
        }
    }

    @Test
    void aChebyshevCostIsThatOfTheSmallestBoxAndIsProved() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Clients clients = clients();
            Values gains = whole(-6, 5);
            double low = 0;
            double high = 1000;
            while (high - low > 1e-10) {
                double cost = (low + high) / 2;
                double sum = greatestSum(
                        clients,
                        gains,
                        i -> Math.min(clients.maxIncrease(i), cost / clients.costIncrease(i)),
                        i -> Math.min(clients.maxDecrease(i), cost / clients.costDecrease(i)));
                low = sum < 0 ? cost : low;
                high = sum < 0 ? high : cost;
            }
            List<LinearRow> rows = keptTotalAnd(gains, clients);

            MasterAnswer answer =
                    check(ChangeCost.CHEBYSHEV, clients, List.copyOf(rows), false, high == 1000 ? NONE : high);

            if (answer instanceof MasterAnswer.Solved solved) {
                Values multipliers = solved.multipliers().orElseThrow();
                assertThat(WeightsCheck.of(ChangeCost.CHEBYSHEV, clients, rows, solved.weights(), multipliers)
                                .lowerBound())
                        .isCloseTo(high, within(1e-7));
            } else {
                Values ray = ((MasterAnswer.Infeasible) answer).ray().orElseThrow();
                assertThat(RayCheck.of(clients, rows, ray).holds()).isTrue();
            }
        }
    }

    /** One of the first two clients must hold the peak. The best level is at a bound or at a weight of today. */
    @ParameterizedTest
    @CsvSource({"LINEAR, false", "LINEAR, true", "HAMMING, false", "HAMMING, true"})
    void aPeakRowCostsWhatItsCheapestWitnessAndLevelDo(ChangeCost cost, boolean takesIntegers) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Clients clients = clients();
            Values left = Values.generate(SIZE, i -> 1 << random.nextInt(3));
            double least = IntStream.range(0, SIZE)
                    .boxed()
                    .flatMapToDouble(i -> DoubleStream.of(clients.lowest(i), clients.weight(i), clients.highest(i))
                            .map(weight -> weight * left.get(i)))
                    .flatMap(level -> IntStream.of(0, 1).mapToDouble(j -> costOfPeak(cost, clients, left, j, level)))
                    .min()
                    .orElseThrow();
            Row row = new PeakRow(left, Values.generate(SIZE, i -> i < 2 ? left.get(i) : 0));

            check(cost, clients, List.of(row), takesIntegers, least);
        }
    }

    private static double costOfPeak(ChangeCost cost, Clients clients, Values left, int witness, double level) {
        Values weights = Values.generate(
                SIZE, i -> i == witness ? level / left.get(i) : Math.min(clients.weight(i), level / left.get(i)));
        boolean allowed = IntStream.range(0, SIZE)
                .allMatch(i -> weights.get(i) >= clients.lowest(i) && weights.get(i) <= clients.highest(i));
        return allowed ? cost.total(clients, weights) : NONE;
    }

    /** Returns the greatest Σ gain·weight at today's total: all fall, and then the best gains take what that frees. */
    private static double greatestSum(
            Clients clients, Values gains, IntToDoubleFunction rise, IntToDoubleFunction fall) {
        double free = IntStream.range(0, SIZE).mapToDouble(fall).sum();
        double sum = 0;
        for (int i : IntStream.range(0, SIZE)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gains.get(i)))
                .toList()) {
            double taken = Math.min(free, fall.applyAsDouble(i) + rise.applyAsDouble(i));
            free -= taken;
            sum += gains.get(i) * (clients.weight(i) - fall.applyAsDouble(i) + taken);
        }
        return sum + 1e-12;
    }

    private static List<LinearRow> keptTotalAnd(Values gains, Clients clients) {
        return List.of(
                LinearRow.equalTo(Values.filled(SIZE, 1), clients.weights().sum()), LinearRow.atLeast(gains, 0));
    }

    private static MasterAnswer check(
            ChangeCost cost, Clients clients, List<Row> rows, boolean takesIntegers, double least) {
        Master master = new MilpMaster(cost, clients, Deadline.none(), new ExactEngine(takesIntegers));
        rows.forEach(master::add);

        MasterAnswer answer = master.solve();

        assertThat(answer).isInstanceOf(least == NONE ? MasterAnswer.Infeasible.class : MasterAnswer.Solved.class);
        if (answer instanceof MasterAnswer.Solved solved) {
            assertThat(cost.total(clients, solved.weights())).isCloseTo(least, within(1e-7));
            assertThat(solved.lowerBound()).isCloseTo(least, within(1e-6));
            assertThat(rows).allMatch(row -> row.violation(solved.weights()) < 1e-10);
        }
        return answer;
    }

    private Clients clients() {
        Values weights = whole(2, 9);
        return Clients.builder(SIZE)
                .weights(weights)
                .costIncrease(Values.generate(SIZE, i -> 1 + 4 * random.nextDouble()))
                .costDecrease(Values.generate(SIZE, i -> 1 + 4 * random.nextDouble()))
                .maxIncrease(whole(0, 7))
                .maxDecrease(Values.generate(SIZE, i -> random.nextInt(1, (int) weights.get(i) + 1)))
                .build();
    }

    private Values whole(int from, int to) {
        return Values.generate(SIZE, i -> random.nextInt(from, to));
    }
}
