package org.invloc.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexSortTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 40, 41, 1000, 50_000})
    void agreesWithAStableSortOnSpreadTiedAndExtremeKeys(int size) {
        Random random = new Random(size);
        double[] extremes = {Double.NEGATIVE_INFINITY, -0.0, 0.0, Double.MIN_VALUE, Double.POSITIVE_INFINITY};
        List<IntToDoubleFunction> kinds = List.of(
                i -> random.nextGaussian(),
                i -> random.nextInt(5) - 2,
                i -> 1 + random.nextInt(100) * Math.ulp(1.0),
                i -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000),
                i -> extremes[random.nextInt(extremes.length)]);
        for (IntToDoubleFunction kind : kinds) {
            double[] keys = IntStream.range(0, size).mapToDouble(kind).toArray();
            int[] expected = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> keys[i] + 0.0))
                    .mapToInt(i -> i)
                    .toArray();
            assertThat(IndexSort.ascending(keys)).isEqualTo(expected);
        }
    }
}
