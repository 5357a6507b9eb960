package org.invloc.integration;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.formats.ClientReader;
import org.invloc.internal.cli.Run;

/** Clients and a target, drawn from a seed. */
record Instance(Clients clients, Point target) {
    static Clients paperClients() {
        return ClientReader.builder().build().read(Path.of(Run.PAPER)).clients();
    }

    /** Half of the instances lie on a small grid, where clients coincide, line up, and stand on the target. */
    static Instance drawn(long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(10);
        boolean grid = random.nextBoolean();
        IntToDoubleFunction coordinate = i -> grid ? random.nextInt(5) : 4 * random.nextDouble();
        IntToDoubleFunction amount = i -> grid ? random.nextInt(4) : 1 + 9 * random.nextDouble();
        Clients.Builder builder = Clients.builder(Values.generate(size, coordinate), Values.generate(size, coordinate))
                .weights(Values.generate(size, amount))
                .costIncrease(Values.generate(size, amount))
                .costDecrease(Values.generate(size, amount));
        if (random.nextBoolean()) {
            builder.maxIncrease(Values.generate(size, amount)).maxDecrease(Values.generate(size, amount));
        }
        Point target = grid
                ? new Point(1 + random.nextInt(3), 1 + random.nextInt(3))
                : new Point(1 + 2 * random.nextDouble(), 1 + 2 * random.nextDouble());
        return new Instance(builder.build(), target);
    }

    Result solvedBy(InverseSolver.Builder builder) {
        return builder.build().solve(clients, target);
    }

    Instance moved(DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return new Instance(
                rebuilt(i -> i, x, y, 1), new Point(x.applyAsDouble(target.x()), y.applyAsDouble(target.y())));
    }

    Instance reversed() {
        return new Instance(rebuilt(i -> clients.size() - 1 - i, x -> x, y -> y, 1), target);
    }

    Instance heavier(double factor) {
        return new Instance(rebuilt(i -> i, x -> x, y -> y, factor), target);
    }

    private Clients rebuilt(IntUnaryOperator order, DoubleUnaryOperator x, DoubleUnaryOperator y, double heavier) {
        Function<IntToDoubleFunction, Values> column =
                value -> Values.generate(clients.size(), i -> value.applyAsDouble(order.applyAsInt(i)));
        return Clients.builder(
                        column.apply(i -> x.applyAsDouble(clients.x(i))),
                        column.apply(i -> y.applyAsDouble(clients.y(i))))
                .weights(column.apply(i -> heavier * clients.weight(i)))
                .maxIncrease(column.apply(i -> heavier * clients.maxIncrease(i)))
                .maxDecrease(column.apply(i -> heavier * clients.maxDecrease(i)))
                .costIncrease(column.apply(clients::costIncrease))
                .costDecrease(column.apply(clients::costDecrease))
                .build();
    }
}
