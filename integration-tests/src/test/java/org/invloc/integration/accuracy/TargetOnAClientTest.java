package org.invloc.integration.accuracy;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With many clients the tangent rows are aimed by the multipliers. By the minimax theorem the cost is that of the dearest
 * single direction, and one direction's row is a continuous knapsack.
 */
class TargetOnAClientTest {
    private static final int SIZE = 5000;
    private static final int COARSE_ANGLES = 24;

    @ParameterizedTest
    @CsvSource({"1, 2, 1", "2, 2, 300", "3, 3, 1", "4, 1.5, 40"})
    void theCostIsThatOfTheDearestDirection(long seed, double p, double targetWeight) {
        Random random = new Random(seed);
        Clients clients = Clients.builder(
                        Values.generate(SIZE, i -> i == 0 ? 35 : 100 * random.nextDouble()),
                        Values.generate(SIZE, i -> i == 0 ? 42 : 100 * random.nextDouble()))
                .weights(Values.generate(SIZE, i -> (i == 0 ? targetWeight : 1) * random.nextDouble(1, 10)))
                .costIncrease(Values.generate(SIZE, i -> random.nextDouble(1, 10)))
                .costDecrease(Values.generate(SIZE, i -> random.nextDouble(1, 10)))
                .maxIncrease(Values.generate(SIZE, i -> random.nextDouble(1, 10)))
                .build();
        InverseSolver solver = InverseSolver.builder().norm("l" + p).build();

        CostAssertions.assertProved(solver.solve(clients, clients.point(0)), dearest(clients, p));
    }

    /** The cost has one peak over the directions, which halving steps climb. */
    private static double dearest(Clients clients, double p) {
        double step = 2 * Math.PI / COARSE_ANGLES;
        double angle = 0;
        double most = 0;
        for (int reach = COARSE_ANGLES / 2; step > 1e-7; step /= 2, reach = 1) {
            double from = angle;
            for (int k = -reach; k <= reach; k++) {
                double cost = costAlong(from + k * step, clients, p);
                if (cost > most) {
                    most = cost;
                    angle = from + k * step;
                }
            }
        }
        return most;
    }

    private static double costAlong(double angle, Clients clients, double p) {
        double[] slopes = IntStream.range(0, SIZE)
                .mapToDouble(i -> slope(clients.x(0) - clients.x(i), clients.y(0) - clients.y(i), angle, p))
                .toArray();
        double[] prices = IntStream.range(0, SIZE)
                .mapToDouble(
                        i -> (slopes[i] > 0 ? clients.costIncrease(i) : clients.costDecrease(i)) / Math.abs(slopes[i]))
                .toArray();
        double lacking = -IntStream.range(0, SIZE)
                .mapToDouble(i -> slopes[i] * clients.weight(i))
                .sum();
        double cost = 0;
        for (int i : IntStream.range(0, SIZE)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> prices[k]))
                .toList()) {
            double room = Math.abs(slopes[i]) * (slopes[i] > 0 ? clients.maxIncrease(i) : clients.weight(i));
            double bought = Math.max(0, Math.min(lacking, room));
            cost += bought * prices[i];
            lacking -= bought;
        }
        return cost;
    }

    private static double slope(double dx, double dy, double angle, double p) {
        double length = norm(dx, dy, p);
        return length == 0
                ? norm(Math.cos(angle), Math.sin(angle), p)
                : Math.copySign(Math.pow(Math.abs(dx) / length, p - 1), dx) * Math.cos(angle)
                        + Math.copySign(Math.pow(Math.abs(dy) / length, p - 1), dy) * Math.sin(angle);
    }

    private static double norm(double x, double y, double p) {
        return Math.pow(Math.pow(Math.abs(x), p) + Math.pow(Math.abs(y), p), 1 / p);
    }
}
