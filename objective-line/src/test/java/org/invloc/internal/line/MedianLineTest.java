package org.invloc.internal.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MedianLineTest {
    private static final InverseSolver SOLVER =
            InverseSolver.builder().objective("line").build();

    private static Line line(double x1, double y1, double x2, double y2) {
        return new Line(new Point(x1, y1), new Point(x2, y2));
    }

    /**
     * In a triangle the best line is a side. The target, of length 3, scores 4 for the far corner; the others score 3
     * and 12/5. Lowering that corner to 3/5 costs 2/5, and raising the others instead would cost 1/3 + 2/3.
     */
    @Test
    void verticalSideOfATriangleBecomesBest() {
        Clients clients =
                Clients.builder(Values.of(0, 0, 4), Values.of(0, 3, 0)).build();

        Result.Optimal result = (Result.Optimal) SOLVER.solve(clients, line(0, -7, 0, 1));

        assertThat(result.weights().toArray()).containsExactly(new double[] {1, 1, 0.6}, within(1e-12));
        assertThat(SOLVER.locate(clients).score().value()).isCloseTo(2.4, within(1e-12));
    }

    @Test
    void farClientOnALineTypedWithClosePointsIsOnItButItsNeighbourIsNot() {
        Values x = Values.of(503000.1, 503000.1);
        Values y = Values.of(5404000.2, 5404000.2001);
        LineDistances distances = new LineDistances(Clients.builder(x, y).build());
        Line target = line(500000.1, 5400000.2, 500000.103, 5400000.204);

        assertThat(distances.value(0, target)).isZero();
        assertThat(distances.value(1, target)).isCloseTo(0.6e-4, within(1e-8));
    }

    @Test
    void targetGivenByOtherPointsMakesNoRowInThePapersMethod() {
        Clients clients = Clients.builder(
                        Values.of(0.6103333333333333, 3.129, 2.082),
                        Values.of(2.582, 2.0316666666666667, 1.2256666666666667))
                .weights(Values.of(9, 9, 1))
                .build();
        InverseSolver paper =
                InverseSolver.builder().objective("line").method(Method.PAPER).build();

        for (double share : new double[] {0.01, -0.01, 0.003, -0.003}) {
            Point near = new Point(
                    clients.x(1) + share * (clients.x(0) - clients.x(1)),
                    clients.y(1) + share * (clients.y(0) - clients.y(1)));
            assertThat(paper.solve(clients, new Line(clients.point(1), near)).lowerBound())
                    .isZero();
        }
    }

    @Test
    void computedClientsInARowNeedNoChange() {
        Clients clients = Clients.builder(
                        Values.generate(200, i -> 17 + i / 3.0), Values.generate(200, i -> Math.PI * i))
                .build();

        Result result = SOLVER.solve(clients, new Line(clients.point(1), clients.point(2)));

        assertThat(((Result.Optimal) result).cost()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "3, 0"})
    void clientsInOnePlaceLieOnTheBestLine(int size, double weight) {
        Clients clients = Clients.builder(Values.filled(size, -1e20), Values.filled(size, 2))
                .weights(Values.filled(size, weight))
                .build();

        assertThat(SOLVER.locate(clients).score().value()).isZero();
    }

    @Test
    void separationIsTheWidestGapAtAClientWhicheverPointsGiveTheLines() {
        LineDistances distances = new LineDistances(
                Clients.builder(Values.of(0, 4), Values.of(0, 3)).build());

        assertThat(distances.separation(line(0, 1, 1, 1), line(9, 3, -5, 3))).isEqualTo(2);
        assertThat(distances.separation(line(0.1, 0.3, 0.2, 0.6), line(7, 21, -1, -3)))
                .isZero();
    }

    @Property(seed = "3", tries = 300)
    void bestLineScoresWhatTheBestPairOfClientsDoes(@ForAll long seed) {
        Clients clients = randomClients(new Random(seed), 40, seed % 2 == 0);
        double least = distancesToCandidates(clients)
                .mapToDouble(distances -> IntStream.range(0, clients.size())
                        .mapToDouble(i -> clients.weight(i) * distances.get(i))
                        .sum())
                .min()
                .orElseThrow();

        assertThat(SOLVER.locate(clients).score().value()).isCloseTo(least, within(1e-10));
    }

    /** The LP is stated in whole numbers, and the loop is run on the same clients typed in tenths at a UTM offset. */
    @Property(seed = "4", tries = 100)
    void costIsThatOfTheLpOverAllPairsOfClients(@ForAll long seed) {
        Clients whole = randomClients(new Random(seed), 10, true);
        Values own = distancesTo(whole, 0, 1);
        List<LinearRow> rows = distancesToCandidates(whole)
                .map(rival -> Values.generate(own.size(), i -> Math.rint(1e12 * (rival.get(i) - own.get(i))) / 1e12))
                .map(coefficients -> LinearRow.atLeast(coefficients, 0))
                .toList();
        SolveRequest allRows =
                SolveRequest.of(whole, new Line(whole.point(0), whole.point(1))).withRows(rows);
        Clients typed = Clients.builder(
                        Values.generate(own.size(), i -> (5_000_001 + 7 * whole.x(i)) / 10),
                        Values.generate(own.size(), i -> (54_000_003 + 7 * whole.y(i)) / 10))
                .weights(whole.weights())
                .build();

        Result result = SOLVER.solve(typed, new Line(typed.point(0), typed.point(1)));

        assertThat(((Result.Optimal) result).cost())
                .isCloseTo(SOLVER.solve(allRows).trace().get(0).cost(), within(1e-6));
    }

    @Test
    void searchStopsAtTheDeadline() {
        Clients clients =
                Clients.builder(Values.of(0, 0, 4), Values.of(0, 3, 0)).build();
        WeightedPoints points = new WeightedPoints(clients, clients.weights());

        assertThatThrownBy(() -> NormalSearch.best(points, Deadline.after(Duration.ZERO)))
                .isInstanceOf(LimitReachedException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l3", "squared", "great-circle"})
    void refusesOtherNorms(String norm) {
        assertThatThrownBy(() ->
                        InverseSolver.builder().objective("line").norm(norm).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Leave out `norm`");
    }

    /** The first two clients are at different places. */
    private static Clients randomClients(Random random, int most, boolean onGrid) {
        int size = 2 + random.nextInt(most);
        IntToDoubleFunction coordinate = i -> onGrid ? random.nextInt(5) : 5 * random.nextDouble();
        return Clients.builder(
                        Values.generate(size, i -> i < 2 ? 1 + i : coordinate.applyAsDouble(i)),
                        Values.generate(size, coordinate))
                .weights(Values.generate(size, i -> random.nextInt(5)))
                .build();
    }

    private static Stream<Values> distancesToCandidates(Clients clients) {
        return IntStream.range(0, clients.size())
                .boxed()
                .flatMap(a -> IntStream.range(0, a)
                        .filter(b -> !clients.point(a).equals(clients.point(b)))
                        .mapToObj(b -> distancesTo(clients, a, b)));
    }

    private static Values distancesTo(Clients clients, int a, int b) {
        double dx = clients.x(b) - clients.x(a);
        double dy = clients.y(b) - clients.y(a);
        return Values.generate(
                clients.size(),
                i -> Math.abs(dx * (clients.y(i) - clients.y(a)) - dy * (clients.x(i) - clients.x(a)))
                        / Math.hypot(dx, dy));
    }
}
