package org.invloc.integration.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

/** Along a road the score is so flat that a rival which decides the cost leads by 10⁻¹¹ of it, or less. */
class RoadAccuracyTest {
    private static final double ONE_IN_A_MILLION = 1e-4;
    private static final Question CIRCLE = new Question("circle", "l2", ChangeCost.LINEAR, false, 0);

    @Property(tries = 24, seed = "12", shrinking = ShrinkingMode.OFF)
    void theCostAgreesWithLongArithmetic(@ForAll long seed, @ForAll boolean utm) {
        assertTrueCost(Road.random(new SplittableRandom(seed).nextLong(), utm, 8));
    }

    /** The deciding rival is 5·10⁻⁵ from the target, where a coordinate's last place is 10⁻⁹. */
    @Test
    void aRivalWithFewDigitsOfItsOwnStillCounts() {
        assertTrueCost(Road.random(new SplittableRandom(45).nextLong(), true, 9));
    }

    /** The road is millimetres wide, so the tangent rows have huge multipliers, but no rival comes near. */
    @Test
    void aCostThatOnlyTangentRowsDecideIsProved() {
        assertTrueCost(Survey.random(40461));
    }

    /** A rival that overshoots a rim by 10⁻¹⁰ gives a row that weights of 10¹² meet. */
    @Test
    void hugeWeightsDoNotRescueATargetInARowOfClients() {
        Survey road = Road.random(new SplittableRandom(65).nextLong(), true, 9);

        assertThat(CIRCLE.trueCost(road)).isInfinite();
        assertThat(CIRCLE.solve(road, "dual").status()).isEqualTo(Status.INFEASIBLE);
    }

    /**
     * With the gradient zero, the centre 37.69 to the east demands 6.6478526·10⁻⁸·w₁ ≥ 1.27898·10⁻⁴·w₂ + 11.9978056·w₅.
     * So w₁ is 72,191,140.4 at least, and the third and fourth weights must balance it.
     */
    @Test
    void aFiniteOptimumWithHugeWeightsIsFound() {
        Values weights = Values.of(6, 3, 7, 1, 4);
        Clients clients = Clients.builder(
                        Values.of(450399, 452116, 456495, 459120, 454095),
                        Values.of(5400037, 5400001, 5400040, 5400034, 5399993))
                .weights(weights)
                .maxDecrease(Values.generate(5, i -> 0.9 * weights.get(i)))
                .build();
        Survey road = new Survey(clients, new Point(454062, 5400036), 1984);

        assertThat(CIRCLE.trueCost(road)).isCloseTo(144_382_281.5, withinPercentage(ONE_IN_A_MILLION));
        assertThat(((Result.Solved) CIRCLE.solve(road, "dual")).cost())
                .isCloseTo(144_382_281.5, withinPercentage(ONE_IN_A_MILLION));
    }

    private static void assertTrueCost(Survey road) {
        CostAssertions.assertProved(CIRCLE.solve(road, "dual"), CIRCLE.trueCost(road));
    }
}
