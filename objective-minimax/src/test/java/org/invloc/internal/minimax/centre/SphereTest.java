package org.invloc.internal.minimax.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.minimax;
import static org.invloc.internal.minimax.Fixtures.optimal;

import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.internal.distances.GreatCircleDistance;
import org.invloc.internal.minimax.Enumeration;
import org.invloc.internal.minimax.Fixtures;
import org.invloc.internal.minimax.Instance;
import org.invloc.internal.numerics.sphere.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SphereTest {
    private static final double KILOMETRES_A_DEGREE = Math.toRadians(6371.0088);
    private static final InverseSolver SOLVER = minimax("great-circle").build();

    /** Bearings and distances from the target are all that matter, so the plane's answer holds. */
    @ParameterizedTest
    @CsvSource({"10, 50, 1e-3", "179.5, -16, 1e-4", "-180, 0, 1e-6", "33, 90, 1e-3", "0, -90, 1e-4"})
    void agreesWithEnumerationOnTheMapAroundTheTarget(double longitude, double latitude, double radiansAStep) {
        Point target = new Point(longitude, latitude);
        for (long seed = 0; seed < 60; seed++) {
            Instance instance = Instance.random(seed, 8);
            Clients flat = instance.exact();
            if (flat.box().magnitude() > 100) {
                Clients clients = instance.placed(i -> {
                            double way = Math.hypot(flat.x(i), flat.y(i));
                            double across = Math.tan(way * radiansAStep) / way;
                            return Vector3.at(target)
                                    .plus(across * flat.x(i), Vector3.eastAt(target))
                                    .plus(across * flat.y(i), Vector3.northAt(target))
                                    .toPlace();
                        })
                        .geographic(true)
                        .build();
                new Enumeration(instance, "l2").confirm(SOLVER.solve(clients, target), ChangeCost.LINEAR, seed);
            }
        }
    }

    @Test
    void clientsAreOppositeAcrossTheAntimeridianAndThePole() {
        Clients equator = clients(179.9, 0, 1, -179.7, 0, 1).geographic(true).build();
        Clients meridian = clients(20.1, 80, 1, -159.9, 60, 1).geographic(true).build();

        assertThat(optimal(SOLVER.solve(equator, new Point(180, 0))).cost()).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(optimal(SOLVER.solve(meridian, new Point(77, 90))).cost()).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(SOLVER.locate(equator).site().coordinates().toArray())
                .containsExactly(new double[] {-179.9, 0}, within(1e-12));
        assertThat(SOLVER.locate(meridian).site().coordinates().toArray())
                .containsExactly(new double[] {-159.9, 80}, within(1e-12));
    }

    @Test
    void centreIsGlobalForClientsAllOverTheSphere() {
        Clients antipodes = clients(10, 20, 1, -170, -20, 1).geographic(true).build();
        Clients octahedron = clients(0, 0, 1, 90, 0, 1, 180, 0, 1, -90, 0, 1, 0, 90, 1, 0, -90, 1)
                .geographic(true)
                .build();

        assertThat(SOLVER.locate(antipodes).score().value()).isCloseTo(90 * KILOMETRES_A_DEGREE, within(1e-8));
        assertThat(SOLVER.locate(octahedron).score().value())
                .isCloseTo(6371.0088 * Math.acos(-1 / Math.sqrt(3)), within(1e-8));
    }

    @Test
    void noPlaceOnAGridBeatsTheCentre() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            Clients world = world(random, 12);
            double grid = IntStream.range(0, 72 * 37)
                    .mapToObj(k -> Vector3.at(5 * (k % 72), 5 * (k / 72) - 90))
                    .mapToDouble(site -> IntStream.range(0, 12)
                            .mapToDouble(i -> world.weight(i) * site.angleTo(Vector3.at(world.point(i))))
                            .max()
                            .orElseThrow())
                    .min()
                    .orElseThrow();
            assertThat(SOLVER.locate(world).score().value()).isLessThanOrEqualTo(6371.0088 * grid);
        }
    }

    @Test
    void branchAndBoundAgreesWithTheCrossingsOfDiscs() {
        Random random = new Random(4);
        for (int trial = 0; trial < 10; trial++) {
            Clients world = world(random, 16);
            Problem problem = Fixtures.problem(new GreatCircleDistance(), world, Deadline.none());
            int[] all = IntStream.range(0, world.size()).toArray();
            WeightedSubset everyone = new WeightedSubset(problem, world.weights(), all);

            Rival<Point> found = new GlobeCentreSearch(problem, world.weights(), all).centre();

            assertThat(found.isGlobal()).isTrue();
            assertThat(everyone.score(found.site()))
                    .isCloseTo(
                            everyone.score(new DiscIntersection(everyone, new Surface.Sphere()).centre()),
                            within(1e-7));
        }
    }

    @Test
    void centreOfAFullGlobeIsOppositeItsWidestGap() {
        // A grid of 5°, whose northern cap is empty beyond 85°: a gap wider than any cell, but only by 1.5°.
        Clients grid = Clients.builder(
                        Values.generate(72 * 36, i -> i % 72 * 5 - 180), Values.generate(72 * 36, i -> i / 72 * 5 - 90))
                .geographic(true)
                .build();

        Location centre = SOLVER.locate(grid);

        assertThat(centre.status()).isEqualTo(Status.OPTIMAL);
        assertThat(((Point) centre.site()).y()).isCloseTo(-90, within(1e-9));
        assertThat(centre.score().value()).isCloseTo(175 * KILOMETRES_A_DEGREE, within(1e-7));
    }

    private static Clients world(Random random, int size) {
        return Clients.builder(
                        Values.generate(size, i -> random.nextDouble(-180, 180)),
                        Values.generate(size, i -> random.nextDouble(-90, 90)))
                .weights(Values.generate(size, i -> random.nextDouble(1, 1.3)))
                .geographic(true)
                .build();
    }

    @Test
    void blockingByFarClientsIsNotMistakenForOptimality() {
        Clients far = clients(100, 0, 1, -100, 0, 1).geographic(true).build();
        SolveRequest request = SolveRequest.of(far, new Point(0, 0));

        assertThatThrownBy(() -> SOLVER.solve(request))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("90°");
        assertThat(SOLVER.verify(request, far.weights()).isAccepted()).isFalse();
    }

    @Test
    void farClientsThatDoNotHoldTheTargetAreOnlyLowered() {
        Clients clients = clients(10, 0, 1, -10, 0, 1, 0, 90, 0, 180, 0, 0.1)
                .geographic(true)
                .build();

        assertThat(optimal(SOLVER.solve(clients, new Point(0, 0))).cost()).isCloseTo(0.1 - 10.0 / 180, within(1e-12));
    }
}
