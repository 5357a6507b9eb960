package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.invloc.api.ChangeCost;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares answers on matrices with huge distances with those of all sets' rows in long decimals. */
class HugeDistancesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final double[] HUGE = {999_999, 1e9, 2_147_483_600, 1e12};

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "QUADRATIC", "CHEBYSHEV"})
    void theCostIsRight(ChangeCost cost) {
        for (int seed = 0; seed < SEEDS; seed++) {
            checkSolve(seed, HUGE[seed / 2 % HUGE.length], 9, cost);
        }
    }

    /** In these, the nearest breakpoints remove all of an excess but for a hundred-millionth. */
    @ParameterizedTest
    @CsvSource({"295", "936", "3142", "3189", "3802"})
    void infeasibleIsClaimedOnlyWithAProof(int seed) {
        checkSolve(seed, 1e9, 8, ChangeCost.LINEAR);
    }

    @ParameterizedTest
    @CsvSource({"3802, 1e6", "66, 1e9", "1344, 1e9", "2794, 1e9", "11, 1e12", "88, 1e12", "1098, 1e12", "1812, 1e12"})
    void aQuadraticCostIsRightWhereDoublesLoseTheSmallDistances(int seed, double huge) {
        checkSolve(seed, huge, 14, ChangeCost.QUADRATIC);
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "QUADRATIC", "CHEBYSHEV"})
    void aCurveStartsFromAnyFiniteGap(ChangeCost cost) {
        for (int seed = 0; seed < SEEDS; seed++) {
            HugeDistances instance = new HugeDistances(seed, HUGE[seed % HUGE.length], 7);

            TradeOff curve = instance.solver(cost).build().tradeOff(instance.request(), 4);

            assertThat(curve.steps().get(0).cost()).as("seed %d", seed).hasValue(0);
            for (TradeOff.Step step : curve.steps().subList(1, curve.steps().size())) {
                check(step.status(), step.cost(), instance.leastCost(cost, step.within()), seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "QUADRATIC", "CHEBYSHEV"})
    void aBudgetBuysTheShareThatCostsAsMuch(ChangeCost cost) {
        for (int seed = 0; seed < SEEDS; seed++) {
            HugeDistances instance = new HugeDistances(seed, HUGE[seed % HUGE.length], 7);
            double share = 0.9 * instance.gapToday();
            double budget = instance.leastCost(cost, share).orElse(0);
            if (share > 0 && budget > 0) {
                Result result = instance.solver(cost).budget(budget).build().solve(instance.request());

                assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(result.within()).as("seed %d", seed).isCloseTo(share, within(1e-5 * share + 1e-9));
            }
        }
    }

    private static void checkSolve(int seed, double huge, int mostClients, ChangeCost cost) {
        HugeDistances instance = new HugeDistances(seed, huge, mostClients);
        double share = seed % 2 == 0 ? 0 : 0.05;

        Result result = instance.solver(cost).within(share).build().solve(instance.request());

        check(result.status(), TradeOff.Step.of(result).cost(), instance.leastCost(cost, share), seed);
    }

    private static void check(Status status, OptionalDouble cost, OptionalDouble least, int seed) {
        assertThat(status).as("seed %d", seed).isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        least.ifPresent(expected ->
                assertThat(cost).as("seed %d", seed).hasValueCloseTo(expected, within(1e-6 * expected + 1e-25)));
    }
}
