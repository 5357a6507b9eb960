package org.invloc.internal.numerics.sphere;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ArcTest {
    @Test
    void agreesWithTheLibraryToTwoLastPlaces() {
        Random random = new Random(1);
        double worst = 0;
        for (int trial = 0; trial < 300_000; trial++) {
            double sine = random.nextDouble() * (trial % 4 == 0 ? Math.pow(10, -random.nextInt(17)) : 1);
            double cosine = random.nextDouble(-1, 1) * (trial % 4 == 1 ? Math.pow(10, -random.nextInt(17)) : 1);
            double expected = StrictMath.atan2(sine, cosine);
            worst = Math.max(worst, Math.abs(Arc.of(sine, cosine) - expected) / Math.ulp(expected));
        }
        assertThat(worst).isLessThanOrEqualTo(2);
    }

    @Test
    void isExactOnTheAxes() {
        assertThat(Arc.of(0, 1)).isZero();
        assertThat(Arc.of(1, 1)).isEqualTo(Math.PI / 4);
        assertThat(Arc.of(1, 0)).isEqualTo(Math.PI / 2);
        assertThat(Arc.of(0, -1)).isEqualTo(Math.PI);
    }
}
