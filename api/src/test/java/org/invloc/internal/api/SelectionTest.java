package org.invloc.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SelectionTest {
    @Test
    void theLargestPositiveKeysComeFirstAndTiesKeepTheirOrder() {
        double[] keys = {2, 0, 5, 2, 1, 2};

        assertThat(Selection.largest(keys.length, 3, i -> keys[i])).containsExactly(2, 0, 3);
        assertThat(Selection.largest(keys.length, 9, i -> keys[i])).containsExactly(2, 0, 3, 5, 4);
    }
}
