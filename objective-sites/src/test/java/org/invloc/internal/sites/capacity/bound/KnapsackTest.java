package org.invloc.internal.sites.capacity.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the packing of whole items with the textbook's table over whole weights. */
class KnapsackTest {
    @Test
    void fewItemsArePackedBest() {
        for (int seed = 0; seed < 500; seed++) {
            check(seed, 7, 1, true);
        }
    }

    /** Profits nearly in proportion to the weights overflow the core. */
    @Test
    void theBoundHoldsWhereThePackingIsTooHard() {
        for (int seed = 0; seed < 40; seed++) {
            check(seed, 90, 1e-4, false);
        }
    }

    private static void check(int seed, int size, double spread, boolean exact) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] weights = random.ints(size, 0, 12)
                .map(k -> k * random.nextInt(1, 2 * size))
                .toArray();
        double[] profits = IntStream.of(weights)
                .mapToDouble(weight -> Math.max(1e-3, weight * (1 + spread * random.nextInt(3))))
                .toArray();
        int room = random.nextInt(IntStream.of(weights).sum() + 1);
        double[] best = new double[room + 1];
        Knapsack knapsack = new Knapsack();
        for (int item = 0; item < size; item++) {
            knapsack.add(item, weights[item], profits[item]);
            for (int used = room; used >= weights[item]; used--) {
                best[used] = Math.max(best[used], best[used - weights[item]] + profits[item]);
            }
        }

        double bound = knapsack.pack(room, true);

        assertThat(bound).as("seed %d", seed).isGreaterThan(best[room] - 1e-8);
        assertThat(IntStream.range(0, size)
                        .mapToDouble(item -> knapsack.share(item) * weights[item])
                        .sum())
                .isLessThanOrEqualTo(room);
        if (exact) {
            assertThat(IntStream.range(0, size)
                            .mapToDouble(item -> knapsack.share(item) * profits[item])
                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(best[room], within(1e-8))
                    .isCloseTo(bound, within(1e-8));
        }
    }
}
