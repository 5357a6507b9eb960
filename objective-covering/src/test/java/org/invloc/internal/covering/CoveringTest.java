package org.invloc.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Location;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoveringTest {
    private static final List<String> NORMS = List.of("l2", "l1", "linf");
    private static final List<Frame> FRAMES = List.of(
            new Frame("1", "0"), new Frame("0.1", "-3.3"), new Frame("0.7", "5400000.1"), new Frame("3e-9", "0"));

    /** Types whole coordinates as decimals in another unit and from another origin. */
    private record Frame(String unit, String origin) {
        BigDecimal length(int whole) {
            return new BigDecimal(unit).multiply(BigDecimal.valueOf(whole));
        }

        double place(int whole) {
            return length(whole).add(new BigDecimal(origin)).doubleValue();
        }

        Clients.Builder clients(int[] x, int[] y) {
            return Clients.builder(
                    Values.generate(x.length, i -> place(x[i])), Values.generate(y.length, i -> place(y[i])));
        }

        InverseSolver solver(String norm, int radius) {
            return covering(norm).set("radius", length(radius).toString()).build();
        }
    }

    private static InverseSolver.Builder covering(String norm) {
        return InverseSolver.builder().objective("covering").norm(norm);
    }

    /** The target covers the client of weight 2, a rival the two of weight 3. Lowering the last, then raising: 3 + 2. */
    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf"})
    void targetMustOutweighTheBestOtherGroup(String norm) {
        Clients clients = Clients.builder(Values.of(0, 10, 12), Values.of(0, 0, 0))
                .weights(Values.of(2, 3, 3))
                .costIncrease(Values.of(2, 9, 9))
                .costDecrease(Values.of(9, 9, 1))
                .build();

        Result.Optimal result =
                (Result.Optimal) covering(norm).set("radius", "1").build().solve(clients, new Point(0, 1));

        assertThat(result.cost()).isCloseTo(5, within(1e-9));
        assertThat(result.weights().toArray()).containsExactly(new double[] {3, 3, 0}, within(1e-9));
    }

    /** Each of the three others must fall to the target's 1, and the paper's method finds them one a round. */
    @Test
    void papersMethodReachesTheCostButDoesNotCallItProved() {
        Clients clients = Clients.builder(Values.of(0, 10, 20, 30, 31), Values.filled(5, 0))
                .weights(Values.of(1, 2, 3, 4, 0))
                .maxIncrease(Values.filled(5, 0))
                .build();

        Result result =
                covering("l2").set("radius", "1").method(Method.PAPER).build().solve(clients, new Point(0, 0));

        assertThat(((Result.Approximate) result).cost()).isCloseTo(1 + 2 + 3, within(1e-9));
    }

    @Test
    void findsTheOnePointWhereManyRimsMeet() {
        int[] x = IntStream.rangeClosed(-65, 65)
                .filter(a -> Math.sqrt(65 * 65 - a * a) % 1 == 0)
                .flatMap(a -> IntStream.of(a, a))
                .toArray();
        int[] y = IntStream.range(0, x.length)
                .map(i -> (i % 2 == 0 ? 1 : -1) * (int) Math.sqrt(65 * 65 - x[i] * x[i]))
                .toArray();
        // One far client moves the middle of the box, which the search tries first, off the answer.
        x[0] = -1000;
        for (Frame frame : FRAMES) {
            Location best = frame.solver("l2", 65).locate(frame.clients(x, y).build());

            assertThat(best.score()).isEqualTo(new Score("weight covered", x.length - 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf"})
    void clientsJustOutOfReachAreNotCoveredTogether(String norm) {
        Clients clients = Clients.builder(Values.of(0, 2.000000000001, 9, 10), Values.filled(4, 0))
                .weights(Values.of(1, 1, 0, 0))
                .build();

        assertThat(covering(norm)
                        .set("radius", "1")
                        .build()
                        .locate(clients)
                        .score()
                        .value())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf"})
    void bestSiteIsInTheMiddleOfItsClients(String norm) {
        Clients clients =
                Clients.builder(Values.of(1, 3, 50), Values.of(7, 7, 0)).build();

        assertThat(covering(norm).set("radius", "2").build().locate(clients).site())
                .isEqualTo(new Point(2, 7));
    }

    /** The huge client can be covered together with either of the others, but not with both. */
    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf"})
    void hugeWeightDoesNotDrownTheSmallOnes(String norm) {
        InverseSolver solver = covering(norm).set("radius", "1").build();
        for (int side : new int[] {-1, 1}) {
            Clients clients = Clients.builder(Values.of(0, -2 * side, 2 * side), Values.of(0, 0, 0))
                    .weights(Values.of(1e20, 2, 3))
                    .build();

            assertThat(((Point) solver.locate(clients).site()).x()).isCloseTo(side, within(1e-9));
            assertThat(((Result.Optimal) solver.solve(clients, new Point(-side, 0))).cost())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Property(seed = "1", tries = 200)
    void bestSiteCoversWhatTheBestCandidateDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(random, 1 + random.nextInt(40), NORMS.get(random.nextInt(3)));
        Frame frame = FRAMES.get(random.nextInt(FRAMES.size()));
        double most = grid.candidates()
                .mapToDouble(site -> IntStream.range(0, grid.x.length)
                        .mapToDouble(i -> grid.weights.get(i) * grid.covers(site, i))
                        .sum())
                .max()
                .orElseThrow();

        Location best = frame.solver(grid.norm, grid.radius)
                .locate(frame.clients(grid.x, grid.y).weights(grid.weights).build());

        assertThat(best.score().value()).isEqualTo(most);
    }

    /** With every candidate's row given from the start, the first round's cost is that of the whole LP. */
    @Property(seed = "2", tries = 100)
    void costIsThatOfTheLpOverAllCandidates(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(random, 2 + random.nextInt(12), NORMS.get(random.nextInt(3)));
        Frame frame = FRAMES.get(random.nextInt(FRAMES.size()));
        Point whole = new Point(grid.x[0], grid.y[0] + grid.radius);
        List<LinearRow> rows = grid.candidates()
                .map(site -> Values.generate(grid.x.length, i -> grid.covers(whole, i) - grid.covers(site, i)))
                .distinct()
                .map(coefficients -> LinearRow.atLeast(coefficients, 0))
                .toList();
        SolveRequest request = SolveRequest.of(
                frame.clients(grid.x, grid.y).weights(grid.weights).build(),
                new Point(frame.place(grid.x[0]), frame.place(grid.y[0] + grid.radius)));
        InverseSolver solver = frame.solver(grid.norm, grid.radius);

        double wholeLp = solver.solve(request.withRows(rows)).trace().get(0).cost();

        assertThat(((Result.Optimal) solver.solve(request)).cost()).isCloseTo(wholeLp, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"l3, 1, Leave out `norm`", "squared, 1, Leave out `norm`", "l2, 0, above zero"})
    void refusesWhatItCannotSolveExactly(String norm, String radius, String remedy) {
        assertThatThrownBy(() -> covering(norm).set("radius", radius).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void refusesAMissingRadius() {
        assertThatThrownBy(() -> covering("l2").build()).hasMessageContaining("`radius R`");
    }
}
