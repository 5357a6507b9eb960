package org.invloc.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WeightedSelectionTest {
    private final WeightedSelection selection = new WeightedSelection();

    @Property(seed = "4", tries = 300)
    void agreesWithSortingAndAddingUp(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(400);
        boolean tied = random.nextBoolean();
        double[] numbers = random.doubles(count)
                .map(u -> tied ? Math.floor(5 * u) : Math.pow(u, 20))
                .toArray();
        double[] weights = random.ints(count, 0, 4).asDoubleStream().toArray();
        double amount = 1 + random.nextInt(2 * count + 1);

        int expected = -1;
        double total = 0;
        for (int item : IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> numbers[i]))
                .toList()) {
            if (weights[item] > 0 && total < amount) {
                total += weights[item];
                expected = item;
            }
        }

        long[] keys = Arrays.stream(numbers).mapToLong(WeightedSelection::key).toArray();
        assertThat(selection.select(keys, weights, count, amount)).isEqualTo(expected);
    }

    @Test
    void anInfiniteWeightIsNeverPassed() {
        double[] weights = {1, Double.POSITIVE_INFINITY, 1};
        assertThat(selection.select(new long[] {9, 5, 1}, weights, 3, 1e300)).isEqualTo(1);
    }

    @Test
    void negativeNumbersCountAsZero() {
        assertThat(WeightedSelection.key(-3))
                .isEqualTo(WeightedSelection.key(0))
                .isZero();
    }
}
