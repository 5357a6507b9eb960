package org.invloc.internal.dual;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** A seeded master problem of one of the shapes that objectives bring. */
record RandomProgram(Clients clients, List<LinearRow> rows) {
    enum Shape {
        /** Normal coefficients, all three relations and any constants. */
        GENERAL,
        /** Coefficients of -1, 0 and 1, as covering has. */
        COVERING,
        /** Repeated, opposite, summed and empty rows. */
        DEPENDENT,
        /** Rivals that close in on a target, whose rows are nearly parallel. */
        SECANT,
        /** The two equalities of a smooth norm, for a target that may lie outside the hull. */
        GRADIENT
    }

    static RandomProgram of(long seed, int size, int rowCount) {
        Random random = new Random(seed);
        Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
        return of(random, shape, size, rowCount);
    }

    static RandomProgram of(Random random, Shape shape, int size, int rowCount) {
        Clients clients = clients(random, size);
        Point target = new Point(1.3 * random.nextDouble(), random.nextDouble());
        List<LinearRow> rows = new ArrayList<>();
        if (random.nextInt(4) == 0) {
            rows.add(LinearRow.equalTo(Values.filled(size, 1), clients.weights().sum()));
        }
        for (int r = 0; r < (shape == Shape.GRADIENT ? 2 : rowCount); r++) {
            rows.add(
                    switch (shape) {
                        case GENERAL -> general(random, clients);
                        case COVERING -> LinearRow.atLeast(Values.generate(size, i -> random.nextInt(3) - 1), 0);
                        case DEPENDENT -> r < 3 ? general(random, clients) : dependent(random, rows);
                        case SECANT ->
                            secant(clients, target, 2 * Math.PI * random.nextDouble(), Math.pow(0.75, r % 60));
                        case GRADIENT -> gradient(clients, target, r);
                    });
        }
        return new RandomProgram(clients, rows);
    }

    private static Clients clients(Random random, int size) {
        boolean whole = random.nextBoolean();
        IntToDoubleFunction amount = i -> whole ? 1 + random.nextInt(4) : (1 + random.nextInt(99)) / 10.0;
        int costs = random.nextInt(4);
        IntToDoubleFunction cost =
                i -> costs == 0 ? 1 : costs == 1 && random.nextInt(4) == 0 ? 0 : amount.applyAsDouble(i);
        Clients.Builder builder = Clients.builder(
                        Values.generate(size, i -> random.nextDouble()),
                        Values.generate(size, i -> random.nextDouble()))
                .weights(Values.generate(size, i -> random.nextInt(20) == 0 ? 0 : amount.applyAsDouble(i)))
                .costIncrease(Values.generate(size, cost))
                .costDecrease(Values.generate(size, cost));
        if (random.nextBoolean()) {
            builder.maxIncrease(Values.generate(size, i -> random.nextInt(10) == 0 ? 0 : amount.applyAsDouble(i)));
        }
        if (random.nextInt(3) == 0) {
            builder.maxDecrease(Values.generate(size, amount));
        }
        return builder.build();
    }

    private static LinearRow general(Random random, Clients clients) {
        Values coefficients = Values.generate(clients.size(), i -> random.nextGaussian());
        double constant = random.nextBoolean() ? 0 : random.nextGaussian() * clients.size() / 2;
        return switch (random.nextInt(5)) {
            case 0 -> LinearRow.equalTo(coefficients, constant);
            case 1 -> LinearRow.atMost(coefficients, constant);
            default -> LinearRow.atLeast(coefficients, constant);
        };
    }

    private static LinearRow dependent(Random random, List<LinearRow> rows) {
        LinearRow one = rows.get(random.nextInt(3));
        LinearRow other = rows.get(random.nextInt(3));
        double a = (random.nextInt(3) - 1) * 0.7;
        double b = (random.nextInt(3) - 1) * 0.3;
        return LinearRow.atLeast(
                Values.generate(
                        one.coefficients().size(),
                        i -> a * one.coefficients().get(i)
                                + b * other.coefficients().get(i)),
                a * one.constant() + b * other.constant());
    }

    private static LinearRow secant(Clients clients, Point target, double angle, double reach) {
        Point rival = new Point(target.x() + reach * Math.cos(angle), target.y() + reach * Math.sin(angle));
        return LinearRow.atLeast(
                Values.generate(clients.size(), i -> distance(clients, i, rival) - distance(clients, i, target)), 0);
    }

    private static LinearRow gradient(Clients clients, Point target, int axis) {
        IntToDoubleFunction offset = i -> axis == 0 ? target.x() - clients.x(i) : target.y() - clients.y(i);
        return LinearRow.equalTo(
                Values.generate(clients.size(), i -> offset.applyAsDouble(i) / distance(clients, i, target)), 0);
    }

    private static double distance(Clients clients, int client, Point site) {
        return Math.hypot(clients.x(client) - site.x(), clients.y(client) - site.y());
    }

    RandomProgram with(UnaryOperator<Clients.Builder> change) {
        return new RandomProgram(change.apply(clients.toBuilder()).build(), rows);
    }

    /** Deals the clients out to groups that keep their totals. Now and then some are left out, or the totals change. */
    RandomProgram inGroups(long seed, int count) {
        Random random = new Random(seed);
        int[] groupOf = random.ints(clients.size(), 0, random.nextInt(4) == 0 ? count + 1 : count)
                .toArray();
        double drift = random.nextInt(4) == 0 ? 0.1 : 0;
        List<LinearRow> all = new ArrayList<>();
        for (int group = 0; group < count; group++) {
            int wanted = group;
            int[] members = IntStream.range(0, groupOf.length)
                    .filter(i -> groupOf[i] == wanted)
                    .toArray();
            double today = IntStream.of(members).mapToDouble(clients::weight).sum();
            all.add(LinearRow.groupTotal(clients.size(), members, today * (1 + drift * random.nextDouble(-1, 1))));
        }
        all.addAll(rows);
        return new RandomProgram(clients, all);
    }

    /** Puts equations first that hold today, each over a few clients with coefficients of its own. */
    RandomProgram withLocalEquations(long seed, int count) {
        Random random = new Random(seed);
        List<LinearRow> all = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            Values row = Values.generate(clients.size(), i -> random.nextInt(count) == 0 ? 1 + random.nextInt(3) : 0);
            all.add(LinearRow.equalTo(
                    row,
                    Values.generate(row.size(), i -> row.get(i) * clients.weight(i))
                            .sum()));
        }
        all.addAll(rows);
        return new RandomProgram(clients, all);
    }

    /** Returns the problem with a half in place of each price of zero. */
    RandomProgram withoutFreeChanges() {
        return with(builder -> builder.costIncrease(Values.generate(
                        clients.size(), i -> clients.costIncrease(i) == 0 ? 0.5 : clients.costIncrease(i)))
                .costDecrease(Values.generate(
                        clients.size(), i -> clients.costDecrease(i) == 0 ? 0.5 : clients.costDecrease(i))));
    }

    /** Returns the same problem with weights in another unit. */
    RandomProgram scaled(double factor) {
        int size = clients.size();
        return new RandomProgram(
                clients.toBuilder()
                        .weights(Values.generate(size, i -> factor * clients.weight(i)))
                        .maxIncrease(Values.generate(size, i -> factor * clients.maxIncrease(i)))
                        .maxDecrease(Values.generate(size, i -> factor * clients.maxDecrease(i)))
                        .build(),
                rows.stream()
                        .map(row -> switch (row.relation()) {
                            case AT_LEAST -> LinearRow.atLeast(row.coefficients(), factor * row.constant());
                            case EQUAL_TO -> LinearRow.equalTo(row.coefficients(), factor * row.constant());
                            case AT_MOST -> LinearRow.atMost(row.coefficients(), factor * row.constant());
                        })
                        .toList());
    }
}
