package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A large problem aims its tangent rows, where a small one takes those of the compass. */
class ManyClientsAtAKinkTest {
    private static final int FEW = 40;

    /** Clients that weigh nothing and cannot grow make a problem large, and leave its answer alone. */
    private static Clients padded(int size) {
        Random random = new Random(5);
        double[] numbers = random.doubles(3 * 5000, 1, 10).toArray();
        return Clients.builder(
                        Values.generate(size, i -> numbers[3 * i]), Values.generate(size, i -> numbers[3 * i + 1]))
                .weights(Values.generate(size, i -> i < FEW ? numbers[3 * i + 2] : 0))
                .maxIncrease(Values.generate(size, i -> i < FEW ? 2 : 0))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l2", "l3", "linf"})
    void clientsWithoutWeightChangeNoCost(String norm) {
        InverseSolver solver = InverseSolver.builder().norm(norm).build();
        for (int client = 0; client < 8; client++) {
            Point target = padded(FEW).point(client);
            Result.Optimal small = (Result.Optimal) solver.solve(padded(FEW), target);
            Result.Optimal large = (Result.Optimal) solver.solve(padded(5000), target);

            assertThat(large.cost()).isCloseTo(small.cost(), within(1e-6 * small.cost()));
        }
    }
}
