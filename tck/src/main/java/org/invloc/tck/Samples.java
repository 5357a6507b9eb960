package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;

/** Small seeded problems, with coordinates between 0 and 8, which serve as degrees too. */
final class Samples {
    static final int EXTENT = 8;

    private Samples() {}

    static Random random(int seed) {
        // The first numbers that Random draws from neighbouring seeds are nearly equal.
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Returns a whole number, so that ties abound, or else a fraction. */
    static double number(Random random, boolean whole, int from, int to) {
        return whole ? random.nextInt(from, to + 1) : random.nextDouble(from, to);
    }

    static Values numbers(Random random, boolean whole, int size, int from, int to) {
        return Values.generate(size, i -> number(random, whole, from, to));
    }

    static Point point(Random random, boolean whole) {
        return new Point(number(random, whole, 0, EXTENT), number(random, whole, 0, EXTENT));
    }

    static Clients.Builder clients(Random random, boolean whole, int size) {
        return Clients.builder(numbers(random, whole, size, 0, EXTENT), numbers(random, whole, size, 0, EXTENT))
                .weights(numbers(random, whole, size, 1, 5))
                .costIncrease(numbers(random, whole, size, 1, 4))
                .costDecrease(numbers(random, whole, size, 1, 4));
    }

    /** Returns the exact setups, under these metrics, that the objective supports. */
    static List<Setup> setups(Objective<?> objective, Map<String, Metric> metrics, Map<String, String> parameters) {
        List<Setup> setups = new TreeMap<>(metrics)
                .entrySet().stream()
                        .map(metric -> Setup.of(objective, metric.getKey(), metric.getValue())
                                .with(Parameters.of(parameters))
                                .withEngine(Samples::installedEngine))
                        .filter(setup -> objective.supports(setup).refusal().isEmpty())
                        .toList();
        assertThat(setups)
                .as("the metrics that the objective supports; override metrics()")
                .isNotEmpty();
        return setups;
    }

    /** Returns the engine of the highest master on the class path that has one. */
    private static Optional<Engine> installedEngine() {
        return ServiceLoader.load(MasterSolver.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(master -> master.engine().isPresent()
                        && master.availability().refusal().isEmpty())
                .max(Comparator.comparingInt(MasterSolver::priority))
                .flatMap(MasterSolver::engine);
    }

    static Problem problem(Setup setup, Clients.Builder clients, UnaryOperator<Clients> prepare) {
        return Problem.of(
                setup,
                prepare.apply(clients.geographic(setup.metric().isGeographic()).build()),
                Deadline.none());
    }

    /** Returns the point halfway. */
    static Point middle(Point one, Point other) {
        return new Point((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
    }
}
