package org.invloc.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AngularOrderTest {
    @Test
    void keysGrowWithTheAngleAndOppositesAreHalfATurnApart() {
        double previous = -1;
        for (int degrees = 0; degrees < 360; degrees++) {
            double x = 7 * Math.cos(Math.toRadians(degrees));
            double y = 7 * Math.sin(Math.toRadians(degrees));
            double key = AngularOrder.key(x, y);
            assertThat(key).isGreaterThan(previous);
            assertThat(Math.abs(key - AngularOrder.key(-x, -y))).isCloseTo(AngularOrder.HALF_TURN, within(1e-15));
            previous = key;
        }
    }
}
