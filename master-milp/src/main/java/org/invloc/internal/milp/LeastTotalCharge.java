package org.invloc.internal.milp;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * Finds the weights of least linear cost under linear rows. Every other cost and row comes down to this.
 *
 * <p>A weight is the sum of two columns: the part kept, up to today's weight, and the part added. Unlike a decrease,
 * the part kept stays accurate when nearly all of a large weight goes.
 */
final class LeastTotalCharge {
    private final Clients clients;
    private final TimedEngine engine;

    LeastTotalCharge(Clients clients, TimedEngine engine) {
        this.clients = clients;
        this.engine = engine;
    }

    /** Solves within bounds that contain today's weights. */
    Finding solve(List<Constraint> rows, Bounds bounds) {
        Program priced = program(rows, bounds, clients::costIncrease, clients::costDecrease);
        Optional<Estimate> estimate = Refinement.solve(priced, columnsAt(clients.weights(), priced), engine);
        Optional<Ray> ray = Optional.empty();
        if (estimate.isEmpty() || estimate.get().violation() > 0 || !isProved(estimate.get())) {
            Optional<Estimate> nearest = leastShortfall(rows, bounds);
            ray = nearest.map(e -> new Ray(rows, e.duals(), clients.size())).filter(r -> r.deficit(bounds) > 0);
            Optional<Estimate> fromNearest = nearest.flatMap(e -> descendFrom(weights(e, bounds), rows, bounds));
            if (estimate.isEmpty()
                    || (fromNearest.isPresent()
                            && fromNearest.get().gap() < estimate.get().gap())) {
                estimate = fromNearest;
            }
        }
        if (estimate.isEmpty() && ray.isEmpty()) {
            throw unsettled();
        }
        Optional<Values> weights = estimate.map(e -> withoutIdleMoves(weights(e, bounds), rows, bounds));
        double cost = weights.map(w -> ChangeCost.LINEAR.total(clients, w)).orElse(0.0);
        return new Finding(
                weights, Math.max(0, cost - estimate.map(Estimate::gap).orElse(0.0)), ray);
    }

    private static boolean isProved(Estimate estimate) {
        return estimate.gap() <= Refinement.GAP * estimate.cost();
    }

    /** Solves the elastic program, which is always feasible, and whose multipliers are a ray if there is one. */
    private Optional<Estimate> leastShortfall(List<Constraint> rows, Bounds bounds) {
        Program elastic = program(List.of(), bounds, i -> 0, i -> 0);
        for (Constraint row : rows) {
            double largest = row.largestAmong(i -> bounds.lowest(i) < bounds.highest(i));
            double scale = largest > 0 ? largest : 1;
            Constraint.Sum sum = overColumns(row);
            if (Double.isFinite(row.lower())) {
                sum.plus(scale, elastic.addColumn(0, Double.POSITIVE_INFINITY, 1));
            }
            if (Double.isFinite(row.upper())) {
                sum.plus(-scale, elastic.addColumn(0, Double.POSITIVE_INFINITY, 1));
            }
            elastic.add(sum.between(row.lower(), row.upper()));
        }
        return Refinement.solve(elastic, columnsAt(clients.weights(), elastic), engine);
    }

    private Optional<Estimate> descendFrom(Values weights, List<Constraint> rows, Bounds bounds) {
        double[] start = weights.toArray();
        if (rows.stream().anyMatch(row -> row.violation(start) > Estimate.TOLERATED)) {
            return Optional.empty();
        }
        Program priced = program(easedTo(start, rows), bounds, clients::costIncrease, clients::costDecrease);
        return Refinement.solve(priced, columnsAt(weights, priced), engine);
    }

    /** Holds every change that has a price, and shrinks the free ones as far as the rows allow. */
    private Values withoutIdleMoves(Values weights, List<Constraint> rows, Bounds bounds) {
        IntPredicate free = i -> ChangeCost.HAMMING.charge(clients, i, weights.get(i)) == 0;
        if (IntStream.range(0, clients.size()).noneMatch(i -> weights.get(i) != clients.weight(i) && free.test(i))) {
            return weights;
        }
        Bounds held = new Bounds(
                clients.size(),
                i -> free.test(i)
                        ? (clients.costDecrease(i) == 0 ? bounds.lowest(i) : clients.weight(i))
                        : weights.get(i),
                i -> free.test(i)
                        ? (clients.costIncrease(i) == 0 ? bounds.highest(i) : clients.weight(i))
                        : weights.get(i));
        Program moves = program(rows, held, i -> 1, i -> 1);
        return Refinement.solve(moves, columnsAt(clients.weights(), moves), engine)
                .map(estimate -> weights(estimate, held))
                .orElse(weights);
    }

    /** Moves each limit that the weights miss to where they meet it. */
    private static List<Constraint> easedTo(double[] weights, List<Constraint> rows) {
        return rows.stream()
                .map(row -> {
                    double sum = row.sum(weights);
                    return row.lower() == row.upper()
                            ? row.between(sum, sum)
                            : row.between(Math.min(row.lower(), sum), Math.max(row.upper(), sum));
                })
                .toList();
    }

    private Program program(List<Constraint> rows, Bounds bounds, IntToDoubleFunction rise, IntToDoubleFunction fall) {
        Program program = new Program();
        for (int i = 0; i < clients.size(); i++) {
            double today = Math.max(bounds.lowest(i), Math.min(bounds.highest(i), clients.weight(i)));
            program.addColumn(bounds.lowest(i), today, -fall.applyAsDouble(i));
            program.addColumn(0, bounds.highest(i) - today, rise.applyAsDouble(i));
        }
        for (Constraint row : rows) {
            engine.checkDeadline();
            program.add(overColumns(row).between(row.lower(), row.upper()));
        }
        return program;
    }

    private static Constraint.Sum overColumns(Constraint row) {
        Constraint.Sum sum = new Constraint.Sum();
        for (int k = 0; k < row.size(); k++) {
            sum.plus(row.coefficient(k), kept(row.column(k))).plus(row.coefficient(k), added(row.column(k)));
        }
        return sum;
    }

    private static double[] columnsAt(Values weights, Program program) {
        double[] values = new double[program.columns().size()];
        for (int i = 0; i < weights.size(); i++) {
            Program.Column kept = program.column(kept(i));
            values[kept(i)] = Math.max(kept.lower(), Math.min(kept.upper(), weights.get(i)));
            values[added(i)] = Math.max(0, Math.min(program.column(added(i)).upper(), weights.get(i) - kept.upper()));
        }
        return values;
    }

    private static Values weights(Estimate estimate, Bounds bounds) {
        return Values.generate(
                bounds.size(), i -> Math.min(bounds.highest(i), estimate.value(kept(i)) + estimate.value(added(i))));
    }

    private static int kept(int client) {
        return 2 * client;
    }

    private static int added(int client) {
        return 2 * client + 1;
    }

    private static IllegalStateException unsettled() {
        return new IllegalStateException(
                "Its library found neither weights that satisfy the rows nor a proof that there are none."
                        + " Try another with --master.");
    }
}
