package org.invloc.internal.api.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunksTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 32_767, 32_768, 200_001})
    void coversEveryIndexOnceAndInOrder(int size) {
        int[] indices =
                Chunks.collect(size, (from, to) -> IntStream.range(from, to).toArray());

        assertThat(indices).isEqualTo(IntStream.range(0, size).toArray());
    }
}
