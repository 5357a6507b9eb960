package org.invloc.integration.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.Result;
import org.invloc.api.Status;

/** Holds a result against the true cost, which is infinite if no weights will do. */
final class CostAssertions {
    private static final double ACCURACY = 1e-6;

    private CostAssertions() {}

    /** The result must be proved, and right. */
    static void assertProved(Result result, double trueCost) {
        assertThat(result.status()).isEqualTo(Double.isFinite(trueCost) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertHonest(result, trueCost);
    }

    /** The result may be approximate, but all that it claims must be true. */
    static void assertHonest(Result result, double trueCost) {
        if (result instanceof Result.Optimal optimal) {
            assertThat(trueCost).isCloseTo(optimal.cost(), within(ACCURACY * optimal.cost() + 1e-12));
        }
        if (result.status() == Status.INFEASIBLE) {
            assertThat(trueCost).isInfinite();
        } else {
            assertThat(result.status()).isIn(Status.OPTIMAL, Status.APPROXIMATE);
            assertThat(result.lowerBound()).isLessThanOrEqualTo(trueCost * (1 + ACCURACY / 100) + 1e-12);
        }
    }
}
