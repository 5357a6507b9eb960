package org.invloc.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringOnGlobeTest {
    private static InverseSolver covering(double degrees) {
        return InverseSolver.builder()
                .objective("covering")
                .set("radius", Double.toString(Globe.RADIUS * Math.toRadians(degrees)))
                .build();
    }

    private static Clients.Builder places(Values longitudes, Values latitudes) {
        return Clients.builder(longitudes, latitudes).geographic(true);
    }

    @Test
    void onlyThePoleCoversAWholeParallel() {
        Clients ring = places(Values.generate(24, i -> 15.0 * i - 180), Values.filled(24, 80))
                .build();

        Location best = covering(10).locate(ring);

        assertThat(best.score().value()).isEqualTo(24);
        assertThat(((Point) best.site()).y()).isCloseTo(90, within(1e-9));
        assertThat(covering(10 - 1e-9).locate(ring).score().value()).isEqualTo(12);
    }

    /** The two of weight 3 touch on the antimeridian, and the target's one of weight 4 must gain 2 on them. */
    @Test
    void discsMeetAcrossTheAntimeridian() {
        Clients clients = places(Values.of(179, -179, 170), Values.filled(3, 0))
                .weights(Values.of(3, 3, 4))
                .build();

        assertThat(Math.abs(((Point) covering(1).locate(clients).site()).x())).isCloseTo(180, within(1e-9));
        assertThat(((Result.Optimal) covering(1).solve(clients, new Point(170, 0))).cost())
                .isCloseTo(2, within(1e-9));
    }

    /** No place is farther from its nearest corner of an octahedron than a face's middle is, at 54.7356°. */
    @ParameterizedTest
    @CsvSource({"44, 1", "45, 2", "54.74, 3", "90, 5", "125.26, 5", "125.27, 6", "179.9, 6"})
    void discsGrowPastAHemisphere(double degrees, double corners) {
        Clients octahedron = places(Values.of(0, 90, 180, -90, 0, 0), Values.of(0, 0, 0, 0, 90, -90))
                .build();

        assertThat(covering(degrees).locate(octahedron).score().value()).isEqualTo(corners);
    }

    @Test
    void bestSiteCoversWhatTheBestCrossingOfTwoRimsDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int size = 2 + random.nextInt(30);
            double spread = trial % 2 == 0 ? 180 : 20;
            Clients clients = places(
                            Values.generate(size, i -> 180 + spread * (2 * random.nextDouble() - 1)),
                            Values.generate(size, i -> 90 - spread * random.nextDouble()))
                    .weights(Values.generate(size, i -> random.nextInt(100)))
                    .build();
            double degrees = spread * random.nextDouble() * random.nextDouble();

            assertThat(covering(degrees).locate(clients).score().value())
                    .isEqualTo(mostCovered(clients, Math.toRadians(degrees)));
        }
    }

    private static double mostCovered(Clients clients, double angle) {
        Globe globe = new Globe(clients);
        List<Vector3> sites = new ArrayList<>();
        for (int i = 0; i < globe.size(); i++) {
            Vector3 one = globe.at(i);
            sites.add(one);
            for (int j = 0; j < i; j++) {
                Vector3 middle = one.plus(1, globe.at(j)).unit();
                Vector3 aside = one.cross(globe.at(j)).unit();
                double along = Math.cos(angle) / middle.dot(one);
                for (int side = -1; side <= 1 && Math.abs(along) <= 1; side += 2) {
                    sites.add(
                            new Vector3(0, 0, 0).plus(along, middle).plus(side * Math.sqrt(1 - along * along), aside));
                }
            }
        }
        return sites.stream()
                .mapToDouble(site -> IntStream.range(0, globe.size())
                        .filter(i -> site.angleTo(globe.at(i)) <= angle + 1e-11)
                        .mapToDouble(clients::weight)
                        .sum())
                .max()
                .orElseThrow();
    }
}
