package org.invloc.internal.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moves under l1 and linf where a few clients hold much of the weight, so that the relaxation is weak. */
class PopulationMovesTest {
    /** Where clients stand, on whole coordinates with the target as the origin. */
    enum Layout {
        SQUARE,
        ROAD
    }

    /** What a unit of length costs. */
    enum Price {
        ONE,
        WEIGHT
    }

    @ParameterizedTest
    @CsvSource({
        "l1, SQUARE, WEIGHT",
        "l1, ROAD, ONE",
        "linf, SQUARE, WEIGHT",
        "linf, SQUARE, ONE",
        "linf, ROAD, WEIGHT",
        "linf, ROAD, ONE"
    })
    void costIsThatOfATableOfAllLoads(String norm, Layout layout, Price price) {
        for (int seed = 0; seed < 8; seed++) {
            Random random = seeded(seed);
            MoveRequest request =
                    request(random, 30 + 15 * seed, layout, price, () -> Math.min(300, pareto(random, 3)));
            assertThat(provedCost(norm, request)).as("seed %d", seed).isEqualTo(tabulatedCost(norm, request));
        }
    }

    /** The costs are those that HiGHS proves for a model with a binary for each client and line. */
    @ParameterizedTest
    @CsvSource({
        "l1, SQUARE, WEIGHT, 1, 92612822",
        "linf, SQUARE, WEIGHT, 2, 43038257",
        "linf, SQUARE, ONE, 3, 511",
        "linf, ROAD, WEIGHT, 4, 554678",
        "linf, ROAD, ONE, 5, 1497"
    })
    void thousandsOfTownsAreProved(String norm, Layout layout, Price price, int seed, double cost) {
        Random random = seeded(seed);
        MoveRequest request = request(random, 2000, layout, price, () -> pareto(random, 200));
        assertThat(provedCost(norm, request)).isCloseTo(cost, withinPercentage(1e-5));
    }

    private static Random seeded(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static double pareto(Random random, double least) {
        return Math.floor(least / (1 - random.nextDouble()));
    }

    private static MoveRequest request(Random random, int size, Layout layout, Price price, DoubleSupplier weight) {
        double[] x = new double[size];
        double[] y = new double[size];
        double[] weights = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = random.nextInt(1000) - 400;
            y[i] = layout == Layout.ROAD ? Math.rint(0.6 * x[i]) + random.nextInt(9) : random.nextInt(1000) - 470;
            weights[i] = weight.getAsDouble();
        }
        Mobility mobility = Mobility.of(Clients.builder(Values.of(x), Values.of(y))
                .weights(Values.of(weights))
                .build());
        for (Heading way : Heading.values()) {
            mobility = mobility.withPrices(way, price == Price.ONE ? Values.filled(size, 1) : Values.of(weights));
        }
        return MoveRequest.of(mobility, new Point(0, 0));
    }

    private static double provedCost(String norm, MoveRequest request) {
        MoveResult result =
                ClientMover.of(InverseSolver.builder().norm(norm).build()).move(request);
        assertThat(result).as("%s", result.warnings()).isInstanceOf(MoveResult.Optimal.class);
        return ((MoveResult.Optimal) result).moves().cost();
    }

    /**
     * With one price for all headings, a client goes onto the first line, the second or both. The table holds the least
     * cost of taking at least so much weight off the heavier side of each.
     */
    private static double tabulatedCost(String norm, MoveRequest request) {
        Clients clients = request.clients();
        boolean diagonals = norm.equals("linf");
        double[] u = new double[clients.size()];
        double[] v = new double[clients.size()];
        Arrays.setAll(u, i -> diagonals ? clients.x(i) + clients.y(i) : clients.x(i));
        Arrays.setAll(v, i -> diagonals ? clients.x(i) - clients.y(i) : clients.y(i));
        int excessU = turnToHeavierSide(u, clients);
        int excessV = turnToHeavierSide(v, clients);
        double[][] least = new double[excessU + 1][excessV + 1];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        least[0][0] = 0;
        for (int i = 0; i < u.length; i++) {
            double price = request.mobility().price(Heading.EAST, i);
            double toTarget = price * (Math.abs(clients.x(i)) + Math.abs(clients.y(i)));
            for (int a = excessU; a >= 0; a--) {
                for (int b = excessV; b >= 0; b--) {
                    int restA = u[i] > 0 ? Math.max(0, a - (int) clients.weight(i)) : a;
                    int restB = v[i] > 0 ? Math.max(0, b - (int) clients.weight(i)) : b;
                    double ontoOne = Math.min(
                            least[restA][b] + price * Math.abs(u[i]), least[a][restB] + price * Math.abs(v[i]));
                    least[a][b] = Math.min(least[a][b], Math.min(ontoOne, least[restA][restB] + toTarget));
                }
            }
        }
        return least[excessU][excessV];
    }

    /** Makes the heavier side the positive one, and returns the weight that must leave it. */
    private static int turnToHeavierSide(double[] offsets, Clients clients) {
        double positive = 0;
        double negative = 0;
        for (int i = 0; i < offsets.length; i++) {
            positive += offsets[i] > 0 ? clients.weight(i) : 0;
            negative += offsets[i] < 0 ? clients.weight(i) : 0;
        }
        if (negative > positive) {
            Arrays.setAll(offsets, i -> -offsets[i]);
        }
        return (int) Math.max(
                0, Math.ceil(Math.max(positive, negative) - clients.weights().sum() / 2));
    }
}
