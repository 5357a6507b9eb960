package org.invloc.internal.minisum.sphere;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.junit.jupiter.api.Test;

class RayConvexityTest {
    private static final Point PLACE = new Point(0, 0);

    private static Globe globe(Values longitudes, Values latitudes) {
        return new Globe(Clients.builder(longitudes, latitudes).geographic(true).build());
    }

    /** Clients in opposite pairs of equal weight pull evenly, so the place is level however far they are. */
    @Test
    void aLevelPlaceIsProvedOnlyIfNoSiteOnAGridBeatsIt() {
        Random random = new Random(3);
        int proved = 0;
        int beaten = 0;
        for (int trial = 0; trial < 300; trial++) {
            double[] east = random.doubles(3, 0, 170).toArray();
            double[] north = random.doubles(3, -80, 80).toArray();
            double[] weight = random.doubles(3, 0, 4).toArray();
            Globe globe = globe(
                    Values.generate(6, i -> (i < 3 ? 1 : -1) * east[i % 3] / (1 + i % 3)),
                    Values.generate(6, i -> (i < 3 ? 1 : -1) * north[i % 3] / (1 + i % 3)));
            Values weights = Values.generate(6, i -> Math.exp(weight[i % 3]));
            CapBound sum = new CapBound(globe, weights);
            double least = IntStream.range(0, 72 * 36)
                    .mapToDouble(k -> sum.sumAt(Vector3.at(5 * (k % 72) - 180, 5 * (k / 72) - 90)))
                    .min()
                    .orElseThrow();
            boolean isBeaten = least < sum.sumAt(Vector3.at(PLACE)) * (1 - 1e-9);
            boolean isProved = RayConvexity.provesBest(globe, weights, PLACE, 1e-9);

            assertThat(isProved && isBeaten).as("trial %d", trial).isFalse();
            proved += isProved ? 1 : 0;
            beaten += isBeaten ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(50);
        assertThat(beaten).isGreaterThan(10);
    }

    @Test
    void lightClientsBeyondAQuarterTurnDoNotStopTheProof() {
        Globe globe = globe(Values.of(10, -10, 0, 0, 120, -120), Values.of(0, 0, 10, -10, 0, 0));

        assertThat(RayConvexity.provesBest(globe, Values.of(50, 50, 50, 50, 1, 1), PLACE, 1e-9))
                .isTrue();
        assertThat(RayConvexity.provesBest(globe, Values.of(51, 50, 50, 50, 1, 1), PLACE, 1e-9))
                .isFalse();
    }
}
