package org.invloc.internal.circle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.core.InverseSolver;
import org.invloc.internal.circle.search.CentreSearch;
import org.invloc.internal.circle.search.RimBounds;
import org.invloc.internal.circle.terms.RimDistances;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MedianCircleTest {
    private static InverseSolver circle(double radius) {
        return InverseSolver.builder()
                .objective("circle")
                .set("radius", Double.toString(radius))
                .build();
    }

    private static Clients.Builder at(double... coordinates) {
        int size = coordinates.length / 2;
        return Clients.builder(
                Values.generate(size, i -> coordinates[2 * i]), Values.generate(size, i -> coordinates[2 * i + 1]));
    }

    private static double optimalCost(Result result) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return ((Result.Optimal) result).cost();
    }

    /** A unit rim can pass through two clients up to 2 apart, so the least score is zero. */
    @ParameterizedTest
    @CsvSource({"2, 0", "0, 2", "1.9999999, 0"})
    void rimsThatBarelyCrossAreSettledInFewSquares(double dx, double dy) {
        Clients clients = at(1, 0, 1 + dx, dy, 2, 3).weights(Values.of(1, 2, 0)).build();
        Setup setup = Setup.of(new MedianCircle(), "l2", (site, x, y) -> Math.hypot(site.x() - x, site.y() - y))
                .with(Parameters.of(Map.of("radius", "1")));
        RimDistances terms = new RimDistances(Problem.of(setup, clients, Deadline.none()));
        Point origin = clients.box().centre();
        RimBounds bounds = new RimBounds(RimFrame.at(clients, terms, origin), clients.weights());

        SquareSearch.Minimum<Point> outcome = new SquareSearch<>(
                        bounds, origin, terms.sum(origin, clients.weights()), Deadline.none())
                .spendingAtMost(20_000)
                .minimise(List.of(new Square(0, 0, 0, 2.5)));

        assertThat(outcome.value()).isZero();
    }

    /**
     * The valleys of (±1, 0) touch at the target. At a height y they are y² apart. The floor of the heavier one is y²/2
     * nearer to (10, 0), which gains 2·y² and loses 3·y² on the lighter one, so the target is best nearby.
     */
    @Test
    void rimsThatTouchAtTheTargetAreSettledInFewSquares() {
        Clients clients = at(1, 0, -1, 0, 10, 0).weights(Values.of(5, 3, 4)).build();
        Setup setup = Setup.of(new MedianCircle(), "l2", (site, x, y) -> Math.hypot(site.x() - x, site.y() - y))
                .with(Parameters.of(Map.of("radius", "1")));
        RimDistances terms = new RimDistances(Problem.of(setup, clients, Deadline.none()));
        Point target = new Point(0, 0);
        RimBounds bounds = new RimBounds(RimFrame.atTarget(clients, terms, target), clients.weights());

        SquareSearch.Minimum<Point> outcome = new SquareSearch<>(bounds, target, -1e-18, Deadline.none())
                .spendingAtMost(20_000)
                .minimise(List.of(new Square(0, 0.003, 0.001, 0.1)));

        assertThat(outcome.proved()).isTrue();
        assertThat(outcome.place()).isEqualTo(target);
    }

    /** Two clients 10 apart are 8 from the rim in all at best, so the one on the rim must weigh as much as the other. */
    @ParameterizedTest
    @CsvSource({"0, 0", "500000.1, 5400000.7"})
    void clientOnTheRimMustHoldAgainstTheOther(double x, double y) {
        Clients clients = at(x - 0.6, y - 0.8, x + 5.4, y + 7.2)
                .weights(Values.of(1, 4))
                .costIncrease(Values.of(2, 2))
                .costDecrease(Values.of(5, 5))
                .build();

        assertThat(optimalCost(circle(1).solve(clients, new Point(x, y)))).isCloseTo(6, within(1e-7));
    }

    /** Each step away takes as much from the hub's distance as it has weight, and must add as much on the rim. */
    @Test
    void clientAtTheCentreMustFallToWhatTheRimHolds() {
        Clients clients = at(0, 0, 3, 4, -3, -4, 4, 3, -4, -3, 40, 0, -40, 0, 0, 40, 0, -40)
                .weights(Values.of(1, 1, 1, 1, 1, 100, 100, 100, 100))
                .maxIncrease(Values.filled(9, 0))
                .maxDecrease(Values.of(1, 0, 0, 0, 0, 0, 0, 0, 0))
                .build();

        // Along the valley of (3, 4), each of ±(4, 3) leaves the rim at the rate 7/25.
        assertThat(optimalCost(circle(5).solve(clients, new Point(0, 0)))).isCloseTo(1 - 14 / 25.0, within(1e-12));
    }

    /** The first two clients tie along the segment between them, and the other two always prefer a point on it. */
    @Test
    void weightsThatRunAwayAreNotCalledOptimal() {
        Clients clients = at(8, 0, 10, 6, 7, 2, 2, 8)
                .weights(Values.of(3, 1, 5, 5))
                .maxDecrease(Values.of(3, 0.9, 4.5, 5))
                .build();

        assertThat(circle(2.5).solve(clients, new Point(9, 3)).status()).isIn(Status.APPROXIMATE, Status.INFEASIBLE);
    }

    @Test
    void paperMethodStaysBelowTheCostAtAUtmOffset() {
        Clients clients = at(
                        500002.2, 5400003.1, 500007.1, 5400003.8, 500007.1, 5400001.0, 500005.7, 5400001.7, 500000.8,
                        5400001.7)
                .weights(Values.of(4, 2, 2, 3, 4))
                .build();
        Point target = new Point(500003.95, 5400003.1);

        assertThat(bySecants("1.75").solve(clients, target).lowerBound())
                .isCloseTo(optimalCost(circle(1.75).solve(clients, target)), withinPercentage(0.1));
    }

    private static InverseSolver bySecants(String radius) {
        return InverseSolver.builder()
                .objective("circle")
                .set("radius", radius)
                .method(Method.PAPER)
                .epsilon(1e-12)
                .build();
    }

    static Stream<Arguments> continua() {
        return Stream.of(
                Arguments.of(at(3, 4), 0),
                Arguments.of(at(3, 4, 3, 4, 3, 4), 0),
                Arguments.of(at(0, 0, 1.2, 1.6), 0),
                Arguments.of(at(0, 0, 6, 8), 8),
                Arguments.of(at(0, 0, 6, 8).weights(Values.of(0, 0)), 0),
                Arguments.of(at(0, 0, 6, 8).weights(Values.of(1e12, 1)), 8));
    }

    @ParameterizedTest
    @MethodSource("continua")
    void provesItsGapWhereManySitesTieOrNearlySo(Clients.Builder clients, double least) {
        Location best = circle(1).locate(clients.build());

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.score().value()).isCloseTo(least, within(1e-9));
    }

    /** So large a rim is all but straight, and the best line is the longest side of the triangle. */
    @Test
    void provesItsGapForARadiusFarBeyondTheClientsExtent() {
        Location best = circle(1e8).locate(at(0, 0, 0, 3, 4, 0).build());

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.score().value()).isCloseTo(12 / 5.0, within(1e-5));
    }

    @Property(seed = "5", tries = 60)
    void noSiteThatBruteForceTriesBeatsTheBest(@ForAll long seed) {
        Random random = new Random(seed);
        Clients clients = randomClients(random);
        double radius = random.nextInt(4) == 0 ? 40 : 1 + random.nextInt(5);

        Location best = circle(radius).locate(clients);

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(score(clients, clients.weights(), radius, (Point) best.site()))
                .isLessThanOrEqualTo(leastByBruteForce(clients, clients.weights(), radius) + 1e-9);
    }

    /** The paper's method uses secant rows alone, so it closes in on the cost from below by another road. */
    @Property(seed = "6", tries = 25)
    void newWeightsHoldTheTargetAtTheCostThatSecantsApproach(@ForAll long seed) {
        Random random = new Random(seed);
        Clients clients = randomClients(random);
        Point target = new Point(2 + random.nextInt(4), 2 + random.nextInt(4));

        Result.Optimal result = (Result.Optimal) circle(2).solve(clients, target);

        assertThat(score(clients, result.weights(), 2, target))
                .isLessThanOrEqualTo(leastByBruteForce(clients, result.weights(), 2) + 1e-8);
        assertThat(bySecants("2").solve(clients, target).lowerBound())
                .isCloseTo(result.cost(), within(1e-4 * (1 + result.cost())));
    }

    @Property(seed = "7", tries = 300)
    void boundLiesBelowTheScoreThroughoutItsSquare(@ForAll long seed) {
        Random random = new Random(seed);
        Clients clients = randomClients(random);
        RimDistances terms = new RimDistances(radiusTwo(clients, Deadline.none()));
        Square square = new Square(0, random.nextInt(8), random.nextInt(8), Math.scalb(4.0, -random.nextInt(10)));

        double bound = new RimBounds(RimFrame.at(clients, terms, new Point(0, 0)), clients.weights())
                .estimate(square, 0)
                .bound();

        assertThat(lattice(square, 10)
                        .mapToDouble(site -> score(clients, clients.weights(), 2, site))
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(bound - 1e-11);
    }

    @Test
    void searchStopsAtTheDeadline() {
        Clients clients = at(0, 0, 0, 3, 4, 0).build();
        CentreSearch search = new CentreSearch(radiusTwo(clients, Deadline.after(Duration.ZERO)));

        assertThatThrownBy(() -> search.best(clients.weights())).isInstanceOf(LimitReachedException.class);
    }

    @ParameterizedTest
    @CsvSource({"l1, 1, Leave out `norm`", "great-circle, 1, project", "l2, -1, above zero"})
    void refusesWhatItCannotSolveExactly(String norm, String radius, String remedy) {
        InverseSolver.Builder builder =
                InverseSolver.builder().objective("circle").norm(norm).set("radius", radius);

        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(remedy);
    }

    private static Problem radiusTwo(Clients clients, Deadline deadline) {
        Setup setup = Setup.of(new MedianCircle(), "l2", (site, x, y) -> Math.hypot(site.x() - x, site.y() - y))
                .with(Parameters.of(Map.of("radius", "2")));
        return Problem.of(setup, clients, deadline);
    }

    private static Clients randomClients(Random random) {
        int size = 1 + random.nextInt(14);
        double[] coordinates = random.nextBoolean()
                ? random.ints(2L * size, 0, 8).asDoubleStream().toArray()
                : random.doubles(2L * size, 0, 8).toArray();
        return at(coordinates)
                .weights(Values.generate(size, i -> 1 + random.nextInt(5)))
                .build();
    }

    private static double score(Clients clients, Values weights, double radius, Point site) {
        double score = 0;
        for (int i = 0; i < clients.size(); i++) {
            double dx = site.x() - clients.x(i);
            double dy = site.y() - clients.y(i);
            score += weights.get(i) * Math.abs(Math.sqrt(dx * dx + dy * dy) - radius);
        }
        return score;
    }

    /** Tries a lattice, many points of every valley, and every crossing of two valleys. */
    private static double leastByBruteForce(Clients clients, Values weights, double radius) {
        List<Point> sites =
                new ArrayList<>(lattice(new Square(0, 4, 4, 4 + radius), 50).toList());
        for (int i = 0; i < clients.size(); i++) {
            DoubleStream.Builder angles = DoubleStream.builder();
            IntStream.range(0, 1000).forEach(step -> angles.add(step * Math.PI / 500));
            for (int j = 0; j < clients.size(); j++) {
                double dx = clients.x(j) - clients.x(i);
                double dy = clients.y(j) - clients.y(i);
                angles.add(Math.atan2(dy, dx) + Math.acos(Math.min(1, Math.hypot(dx, dy) / (2 * radius))));
            }
            Point client = clients.point(i);
            angles.build()
                    .forEach(angle -> sites.add(
                            new Point(client.x() + radius * Math.cos(angle), client.y() + radius * Math.sin(angle))));
        }
        return sites.stream()
                .mapToDouble(site -> score(clients, weights, radius, site))
                .min()
                .orElseThrow();
    }

    private static Stream<Point> lattice(Square square, int steps) {
        double step = square.half() / steps;
        return IntStream.rangeClosed(-steps, steps)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(-steps, steps)
                        .mapToObj(j -> new Point(square.x() + i * step, square.y() + j * step)));
    }
}
