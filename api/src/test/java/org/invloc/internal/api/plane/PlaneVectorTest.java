package org.invloc.internal.api.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneVectorTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-700, 0x1p700, Double.MIN_VALUE})
    void lengthHoldsWhereItsSquareIsOutOfRange(double scale) {
        PlaneVector vector = new PlaneVector(3, -4).times(scale);
        assertThat(vector.length()).isEqualTo(5 * scale);
        assertThat(vector.unit()).isEqualTo(new PlaneVector(0.6, -0.8));
    }

    @Test
    void angleIsUnsignedAndZeroWithoutALength() {
        PlaneVector southWest = new PlaneVector(-2, -2);
        assertThat(southWest.angleTo(southWest.unitTurnedBy(-1))).isCloseTo(1, within(1e-15));
        assertThat(southWest.angleTo(PlaneVector.ZERO)).isZero();
    }
}
