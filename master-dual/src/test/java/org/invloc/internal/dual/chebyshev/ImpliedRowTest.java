package org.invloc.internal.dual.chebyshev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row's constant is what the clients reach at a chosen cost, so that cost is the least. */
class ImpliedRowTest {
    /** Several chunks, and a ragged last block. */
    private static final int SIZE = 40_001;

    private final Random random = new Random(18);

    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.5, 0.49", "20, 0", "20, 18.5", "20, 19.999", "20, 25", "80, 75"})
    void theLeastCostIsFoundFromAnyGuess(double cost, double guess) {
        Clients clients = Clients.builder(SIZE)
                .weights(drawn(1, 10))
                .costIncrease(drawn(1, 10))
                .costDecrease(drawn(1, 10))
                .maxIncrease(drawn(1, 10))
                .build();
        Values row = drawn(-1, 1);
        double constant = Values.generate(SIZE, i -> row.get(i) * farthest(clients, i, row.get(i) > 0, cost))
                .sum();

        assertThat(leastCost(clients, row, constant, guess)).isCloseTo(cost, withinPercentage(1e-7));
    }

    /** The first client has nearly all of the slope until the cost 1, when its rise of 1e12 meets its bound. */
    @Test
    void aKinkThatTakesNearlyAllOfTheSlopeDoesNotSpoilTheRest() {
        Clients clients = Clients.builder(2)
                .weights(Values.of(0, 0))
                .costIncrease(Values.of(1e-12, 1))
                .maxIncrease(Values.of(1e12, 2))
                .build();

        assertThat(leastCost(clients, Values.of(1, 1), 1e12 + 1.0625, 0.99)).isCloseTo(1.0625, withinPercentage(0.5));
        assertThat(leastCost(clients, Values.of(1, 1), 1e12 + 100, 0.99)).isInfinite();
    }

    private static double farthest(Clients clients, int client, boolean rises, double cost) {
        return rises
                ? Math.min(clients.highest(client), clients.weight(client) + cost / clients.costIncrease(client))
                : Math.max(clients.lowest(client), clients.weight(client) - cost / clients.costDecrease(client));
    }

    private static double leastCost(Clients clients, Values row, double constant, double guess) {
        List<ProgramRow> rows = List.of(ProgramRow.of(LinearRow.atLeast(row, constant)));
        GroupedProgram program =
                new GroupedProgram(new MasterProgram(clients, rows, Deadline.none()), GroupTotals.NONE);
        return new ImpliedRow(program, Values.of(), Values.of(1), guess).leastCost();
    }

    private Values drawn(double least, double most) {
        return Values.owning(random.doubles(SIZE, least, most).toArray());
    }
}
