package org.invloc.internal.minisum.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Setup;
import org.invloc.internal.distances.GreatCircleDistance;
import org.invloc.internal.minisum.Minisum;
import org.junit.jupiter.api.Test;

class SphericalMedianTest {
    @Property(tries = 60, seed = "5")
    void noPlaceOnAGridOrNearbyBeatsTheMedian(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(9);
        double spread = new double[] {0.01, 20, 180}[random.nextInt(3)];
        double latitude = new double[] {0, 50, 89}[random.nextInt(3)];
        Clients clients = Clients.builder(
                        Values.generate(size, i -> 179 + spread * (2 * random.nextDouble() - 1)),
                        Values.generate(
                                size,
                                i -> Math.toDegrees(Math.asin(
                                        Math.sin(Math.toRadians(latitude + spread * (random.nextDouble() - 0.5)))))))
                .weights(Values.generate(size, i -> 1 + random.nextDouble()))
                .geographic(true)
                .build();

        Rival<Point> median = median(clients);

        double best = Double.POSITIVE_INFINITY;
        for (int east = -30; east < 30; east++) {
            for (int north = -15; north <= 15; north++) {
                best = Math.min(best, haversineSum(clients, 6.0 * east, 6.0 * north));
                best = Math.min(
                        best,
                        haversineSum(
                                clients,
                                median.site().x() + east * spread / 1e4,
                                median.site().y() + north * spread / 1e4));
            }
        }
        assertThat(median.isGlobal()).isTrue();
        assertThat(haversineSum(clients, median.site().x(), median.site().y())).isLessThanOrEqualTo(best * (1 + 1e-9));
    }

    @Test
    void clientsRoundAPoleHaveTheirMedianOnIt() {
        Clients clients = Clients.builder(Values.of(0, 120, -120), Values.filled(3, 60))
                .geographic(true)
                .build();

        assertThat(median(clients).site().y()).isCloseTo(90, within(1e-8));
    }

    @Test
    void clientsOnBothSidesOfTheAntimeridianHaveTheirMedianOnIt() {
        Clients clients = Clients.builder(Values.of(179, -179, 179, -179), Values.of(1, 1, -1, -1))
                .geographic(true)
                .build();

        assertThat(Math.abs(median(clients).site().x())).isCloseTo(180, within(1e-8));
    }

    private static Rival<Point> median(Clients clients) {
        Metric metric = new GreatCircleDistance().metric("great-circle", Parameters.of(Map.of()));
        Problem problem = Problem.of(Setup.of(new Minisum(), "great-circle", metric), clients, Deadline.none());
        return new SphericalMedian(problem).best(clients.weights());
    }

    private static double haversineSum(Clients clients, double longitude, double latitude) {
        double sum = 0;
        for (int i = 0; i < clients.size(); i++) {
            double north = Math.sin(Math.toRadians(latitude - clients.y(i)) / 2);
            double east = Math.sin(Math.toRadians(longitude - clients.x(i)) / 2);
            double cosines = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(clients.y(i)));
            sum += clients.weight(i) * Math.asin(Math.sqrt(Math.abs(north * north + cosines * east * east)));
        }
        return sum;
    }
}
