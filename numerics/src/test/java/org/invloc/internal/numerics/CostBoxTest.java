package org.invloc.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostBoxTest {
    /** The weight is 3, and may fall to zero. */
    @ParameterizedTest
    @CsvSource({
        "4, 2, 5, 1, 5",
        "8, 2, 1, 0, 4",
        "0, 2, 5, 3, 3",
        "0, 0, 5, 0, 8",
        "4, 0, Infinity, 0, Infinity",
        "Infinity, 2, 5, 0, 8",
        "Infinity, 2, Infinity, 0, Infinity",
        "5.999999999999999, 2, 1, 0, 4"
    })
    void weightMovesAsFarAsItsPriceAndBoundAllow(
            double cost, double price, double maxIncrease, double lowest, double highest) {
        Clients one = Clients.builder(Values.of(0), Values.of(0))
                .weights(Values.of(3))
                .costIncrease(Values.of(price))
                .costDecrease(Values.of(price))
                .maxIncrease(Values.of(maxIncrease))
                .build();
        CostBox box = new CostBox(one, cost);
        assertThat(new double[] {box.lowest(0), box.highest(0)}).containsExactly(lowest, highest);
    }
}
