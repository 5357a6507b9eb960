package org.invloc.internal.milp.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.milp.engine.SparseProgram;
import org.invloc.internal.milp.engine.SparseRow;
import org.invloc.internal.milp.engine.TimedEngine;

/**
 * Minimises Σ c⁺ᵢ·(ŵᵢ − wᵢ)⁺ + c⁻ᵢ·(wᵢ − ŵᵢ)⁺ under linear rows and bounds. Every other cost and row comes down to this.
 *
 * <p>The library's simplex solves it, sharpened by {@link IterativeRefinement}. If that ends without a proof, an elastic
 * program gives either a Farkas ray or a feasible start. Rows that fail by less than a master may miss them give both.
 *
 * <p>A weight is the sum of two columns: the part kept, up to today's weight, and the part added. Unlike a decrease,
 * the part kept stays accurate when nearly all of a large weight goes.
 */
public final class LinearCostSolver {
    private final Clients clients;
    private final TimedEngine engine;

    public LinearCostSolver(Clients clients, TimedEngine engine) {
        this.clients = clients;
        this.engine = engine;
    }

    /** Solves within bounds that contain today's weights. A change without a price goes no further than it must. */
    public LpResult solve(List<SparseRow> rows, WeightBounds bounds) {
        LpResult result = anyCheapest(rows, bounds);
        return result.weights()
                .map(weights -> result.withWeights(withoutIdleMoves(weights, rows, bounds)))
                .orElse(result);
    }

    /** Solves as {@link #solve} does, but may make changes without a price that no row needs. */
    public LpResult anyCheapest(List<SparseRow> rows, WeightBounds bounds) {
        SparseProgram priced = program(rows, bounds, clients::costIncrease, clients::costDecrease);
        Optional<LpEstimate> estimate = IterativeRefinement.solve(priced, columnsAt(clients.weights(), priced), engine);
        Optional<RowCombination> ray = Optional.empty();
        if (estimate.isEmpty() || estimate.get().violation() > 0 || !isProved(estimate.get())) {
            Optional<LpEstimate> nearest = leastShortfall(rows, bounds);
            ray = nearest.map(e -> combination(rows, e)).filter(r -> r.shortfall(bounds) > 0);
            Optional<LpEstimate> fromNearest = nearest.flatMap(e -> descendFrom(weights(e, bounds), rows, bounds));
            if (estimate.isEmpty()
                    || (fromNearest.isPresent()
                            && fromNearest.get().gap() < estimate.get().gap())) {
                estimate = fromNearest;
            }
        }
        if (estimate.isEmpty() && ray.isEmpty()) {
            throw unsettled();
        }
        Optional<Values> weights = estimate.map(e -> weights(e, bounds));
        double cost = weights.map(w -> ChangeCost.LINEAR.total(clients, w)).orElse(0.0);
        double bound = Math.max(0, cost - estimate.map(LpEstimate::gap).orElse(0.0));
        return new LpResult(weights, bound, estimate.map(e -> combination(rows, e)), ray);
    }

    private RowCombination combination(List<SparseRow> rows, LpEstimate estimate) {
        return new RowCombination(rows, estimate.duals(), clients.size());
    }

    private static boolean isProved(LpEstimate estimate) {
        return estimate.gap() <= IterativeRefinement.GAP * estimate.cost();
    }

    /** Solves the elastic program, which is always feasible, and whose multipliers are a ray if there is one. */
    private Optional<LpEstimate> leastShortfall(List<SparseRow> rows, WeightBounds bounds) {
        SparseProgram elastic = program(List.of(), bounds, i -> 0, i -> 0);
        for (SparseRow row : rows) {
            double largest = row.largestAmong(i -> bounds.lowest(i) < bounds.highest(i));
            double scale = largest > 0 ? largest : 1;
            SparseRow.Sum sum = overColumns(row);
            if (Double.isFinite(row.lower())) {
                sum.plus(scale, elastic.addColumn(0, Double.POSITIVE_INFINITY, 1));
            }
            if (Double.isFinite(row.upper())) {
                sum.plus(-scale, elastic.addColumn(0, Double.POSITIVE_INFINITY, 1));
            }
            elastic.add(sum.between(row.lower(), row.upper()));
        }
        return IterativeRefinement.solve(elastic, columnsAt(clients.weights(), elastic), engine);
    }

    private Optional<LpEstimate> descendFrom(Values weights, List<SparseRow> rows, WeightBounds bounds) {
        double[] start = weights.toArray();
        if (rows.stream().anyMatch(row -> row.violation(start) > Tolerances.ROW_AIM)) {
            return Optional.empty();
        }
        SparseProgram priced = program(easedTo(start, rows), bounds, clients::costIncrease, clients::costDecrease);
        return IterativeRefinement.solve(priced, columnsAt(weights, priced), engine);
    }

    /** Holds every change that has a price, and shrinks the free ones as far as the rows allow. */
    private Values withoutIdleMoves(Values weights, List<SparseRow> rows, WeightBounds bounds) {
        IntPredicate free = i -> ChangeCost.HAMMING.charge(clients, i, weights.get(i)) == 0;
        if (IntStream.range(0, clients.size()).noneMatch(i -> weights.get(i) != clients.weight(i) && free.test(i))) {
            return weights;
        }
        WeightBounds held = new WeightBounds(
                clients.size(),
                i -> free.test(i)
                        ? (clients.costDecrease(i) == 0 ? bounds.lowest(i) : clients.weight(i))
                        : weights.get(i),
                i -> free.test(i)
                        ? (clients.costIncrease(i) == 0 ? bounds.highest(i) : clients.weight(i))
                        : weights.get(i));
        SparseProgram moves = program(rows, held, i -> 1, i -> 1);
        return IterativeRefinement.solve(moves, columnsAt(clients.weights(), moves), engine)
                .map(estimate -> weights(estimate, held))
                .orElse(weights);
    }

    /** Moves each limit that the weights miss to where they meet it. */
    private static List<SparseRow> easedTo(double[] weights, List<SparseRow> rows) {
        return rows.stream()
                .map(row -> {
                    double sum = row.sum(weights);
                    return row.lower() == row.upper()
                            ? row.between(sum, sum)
                            : row.between(Math.min(row.lower(), sum), Math.max(row.upper(), sum));
                })
                .toList();
    }

    private SparseProgram program(
            List<SparseRow> rows, WeightBounds bounds, IntToDoubleFunction rise, IntToDoubleFunction fall) {
        SparseProgram program = new SparseProgram();
        for (int i = 0; i < clients.size(); i++) {
            double today = Math.max(bounds.lowest(i), Math.min(bounds.highest(i), clients.weight(i)));
            program.addColumn(bounds.lowest(i), today, -fall.applyAsDouble(i));
            program.addColumn(0, bounds.highest(i) - today, rise.applyAsDouble(i));
        }
        for (SparseRow row : rows) {
            engine.checkDeadline();
            program.add(overColumns(row).between(row.lower(), row.upper()));
        }
        return program;
    }

    private static SparseRow.Sum overColumns(SparseRow row) {
        SparseRow.Sum sum = new SparseRow.Sum();
        for (int k = 0; k < row.size(); k++) {
            sum.plus(row.coefficient(k), kept(row.column(k))).plus(row.coefficient(k), added(row.column(k)));
        }
        return sum;
    }

    private static double[] columnsAt(Values weights, SparseProgram program) {
        double[] values = new double[program.columns().size()];
        for (int i = 0; i < weights.size(); i++) {
            SparseProgram.Column kept = program.column(kept(i));
            values[kept(i)] = Math.max(kept.lower(), Math.min(kept.upper(), weights.get(i)));
            values[added(i)] = Math.max(0, Math.min(program.column(added(i)).upper(), weights.get(i) - kept.upper()));
        }
        return values;
    }

    private static Values weights(LpEstimate estimate, WeightBounds bounds) {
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
                        + " Try another `master`.");
    }
}
