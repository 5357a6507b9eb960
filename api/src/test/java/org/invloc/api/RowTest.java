package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RowTest {
    @Test
    void aLinearRowIsMissedByAShareOfItsTerms() {
        Values weights = Values.of(3, 1);

        assertThat(LinearRow.atLeast(Values.of(-1, 1), 0).violation(weights)).isEqualTo(0.5);
        assertThat(LinearRow.atMost(Values.of(-1, 1), 0).violation(weights)).isZero();
        assertThat(LinearRow.equalTo(Values.of(1, 1), 12).violation(weights)).isEqualTo(0.5);
        assertThat(LinearRow.equalTo(Values.of(1, 1), 0).violation(Values.of(0, 0)))
                .isZero();
    }

    @Test
    void aPeakRowIsMissedByAShareOfItsLeftPeak() {
        assertThat(new PeakRow(Values.of(2, 1), Values.of(0, 1)).violation(Values.of(2, 3)))
                .isEqualTo(0.25);
    }
}
