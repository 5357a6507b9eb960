package org.invloc.internal.api.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Enough clients for several chunks and a longer last one, against sums taken plainly. */
class WeightsCheckTest {
    private static final int SIZE = 70_001;

    private final Random random = new Random(12);
    private final Clients clients = Clients.builder(SIZE)
            .weights(drawn(1, 2))
            .costIncrease(drawn(1, 2))
            .costDecrease(drawn(1, 2))
            .maxIncrease(drawn(0, 1))
            .build();
    private final LinearRow row = LinearRow.atLeast(drawn(-1, 1), 0.3 * SIZE);
    private final Values weights = Values.generate(SIZE, i -> random.nextDouble(clients.highest(i)));

    private Values drawn(double least, double most) {
        return Values.owning(random.doubles(SIZE, least, most).toArray());
    }

    @Test
    void aRowIsMissedByAsMuchAsItSaysItself() {
        assertThat(WeightsCheck.violation(row, weights)).isPositive().isCloseTo(row.violation(weights), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "QUADRATIC"})
    void theBoundIsTheDualFunctionWhateverTheWeights(ChangeCost cost) {
        double multiplier = 2.5;
        double dual = multiplier * row.constant();
        for (int i = 0; i < SIZE; i++) {
            int client = i;
            double reward = multiplier * row.coefficients().get(i);
            dual += least(w -> cost.charge(clients, client, w) - reward * w, clients.lowest(i), clients.highest(i));
        }
        WeightsCheck check = WeightsCheck.of(cost, clients, List.of(row), weights, Values.of(multiplier));

        assertThat(check.cost()).isCloseTo(cost.total(clients, weights), within(1e-6));
        assertThat(check.lowerBound()).isPositive().isCloseTo(dual, within(1e-7 * dual));
    }

    /** The groups overlap, and their members lie all over the clients. */
    @Test
    void groupsCountAsTheirCoefficientsWould() {
        List<LinearRow> groups = IntStream.of(2, 3, 40_000)
                .mapToObj(step ->
                        IntStream.range(0, SIZE).filter(i -> i % step == 0).toArray())
                .map(members -> LinearRow.groupTotal(SIZE, members, 2.0 * members.length))
                .toList();
        List<LinearRow> dense = groups.stream()
                .map(group -> LinearRow.equalTo(group.coefficients(), group.constant()))
                .toList();
        Values multipliers = Values.of(0.7, 0.6, -3);
        WeightsCheck check = WeightsCheck.of(ChangeCost.LINEAR, clients, groups, weights, multipliers);
        double bound = WeightsCheck.of(ChangeCost.LINEAR, clients, dense, weights, multipliers)
                .lowerBound();

        assertThat(check.lowerBound()).isPositive().isCloseTo(bound, within(1e-10 * bound));
        for (int r = 0; r < dense.size(); r++) {
            assertThat(check.violation(r)).isPositive().isCloseTo(dense.get(r).violation(weights), within(1e-12));
        }
    }

    @Test
    void aChebyshevCostIsTheLargestChargeOfAnyChunkAndKeepsANaN() {
        double largest = IntStream.range(0, SIZE)
                .mapToDouble(i -> ChangeCost.LINEAR.charge(clients, i, weights.get(i)))
                .max()
                .orElseThrow();
        Values spoilt = Values.generate(SIZE, i -> i == 40_000 ? Double.NaN : weights.get(i));

        assertThat(ChangeCost.CHEBYSHEV.total(clients, weights)).isEqualTo(largest);
        assertThat(WeightsCheck.of(ChangeCost.CHEBYSHEV, clients, List.of(row), weights, null)
                        .cost())
                .isEqualTo(largest);
        assertThat(ChangeCost.CHEBYSHEV.total(clients, spoilt)).isNaN();
    }

    /** The reward makes every rise pay, so the best weights are the highest, and the first has no bound. */
    @Test
    void weightsAtTheirBestAreStillPricedAndMustBeFinite() {
        Clients two = Clients.builder(2)
                .maxIncrease(Values.of(Double.POSITIVE_INFINITY, 3))
                .build();
        List<LinearRow> rows = List.of(LinearRow.atLeast(Values.of(1, 1), 0));
        WeightsCheck finite = WeightsCheck.of(ChangeCost.LINEAR, two, rows, Values.of(5, 4), Values.of(2));
        Values endless = Values.of(Double.POSITIVE_INFINITY, 4);

        assertThat(finite.cost()).isEqualTo(7);
        assertThat(WeightSteps.of(two, Values.of(5, 4), two.weights()).distance())
                .isEqualTo(5);
        assertThat(WeightSteps.of(two, endless, two.weights()).withinBounds()).isFalse();
    }

    /** Minimises a convex function by ternary search. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-9) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return function.applyAsDouble(low);
    }

    @Test
    void aRayHoldsOnlyIfTheBestWeightsFallShort() {
        double most = Values.generate(SIZE, i -> Math.max(0, row.coefficients().get(i)) * clients.highest(i))
                .sum();

        for (double excess : new double[] {-1e-3, 1e-3}) {
            List<LinearRow> rows = List.of(LinearRow.atLeast(row.coefficients(), most + excess));
            assertThat(RayCheck.of(clients, rows, Values.of(2)).holds()).isEqualTo(excess > 0);
            assertThat(RayCheck.of(clients, rows, Values.of(-2)).holds()).isFalse();
        }
    }
}
