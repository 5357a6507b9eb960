package org.invloc.internal.milp.linear;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Minimises Σ c⁺ᵢ·(ŵᵢ − wᵢ)⁺ + c⁻ᵢ·(wᵢ − ŵᵢ)⁺ under linear rows and bounds. Every other cost and row comes down to this.
 *
 * <p>The library's simplex solves it, sharpened by {@link IterativeRefinement}. If that ends without a proof, an elastic
 * program gives either a Farkas ray or a feasible start. Without a ray, {@link ExactSimplex} decides. Rows that are
 * infeasible by less than the tolerated violation give both weights and a ray.
 *
 * <p>A weight is the sum of two columns: the part kept, up to today's weight, and the part added. Unlike a decrease,
 * the part kept stays accurate when nearly all of a large weight goes.
 */
public final class LinearCostSolver {
    /** With more rows exact arithmetic would take minutes. */
    private static final int MOST_EXACT_ROWS = 100;

    /** A violation that is well above the rounding of a ray, and well below what a master may leave. */
    private static final double SLIGHT = 1e-12;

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
        Optional<LpEstimate> estimate = refineFrom(clients.weights(), priced(rows, bounds));
        if (estimate.filter(LinearCostSolver::isProved).isPresent()) {
            return result(estimate, Optional.empty(), rows, bounds);
        }
        Optional<LpEstimate> nearest = leastShortfall(rows, bounds);
        Optional<RowCombination> ray = nearest.flatMap(e -> asRay(e.duals(), rows, bounds));
        Optional<LpEstimate> fromNearest = nearest.flatMap(e -> descendFrom(weights(e, bounds), rows, bounds));
        estimate =
                Stream.concat(estimate.stream(), fromNearest.stream()).min(Comparator.comparingDouble(LpEstimate::gap));
        if (ray.isEmpty() && rows.size() <= MOST_EXACT_ROWS) {
            ExactSimplex.Solution exact = new ExactSimplex(priced(rows, bounds), engine).solve();
            if (exact.values().isPresent()) {
                return result(estimateOf(exact, priced(rows, bounds)), Optional.empty(), rows, bounds);
            }
            ray = asRay(exact.multipliers().toArray(), rows, bounds);
            if (estimate.isEmpty() && ray.isEmpty()) {
                return withinRounding(rows, bounds);
            }
        }
        return result(estimate, ray, rows, bounds);
    }

    /** Solves rows that fail by too little to prove it in doubles, by allowing each a slight violation. */
    private LpResult withinRounding(List<SparseRow> rows, WeightBounds bounds) {
        SparseProgram loose = priced(
                rows.stream()
                        .flatMap(row -> Stream.of(row.loosenedSide(1, SLIGHT), row.loosenedSide(-1, SLIGHT)))
                        .toList(),
                bounds);
        ExactSimplex.Solution exact = new ExactSimplex(loose, engine).solve();
        Values bySide = exact.multipliers();
        Values multipliers = Values.generate(rows.size(), r -> bySide.get(2 * r) + bySide.get(2 * r + 1));
        return result(
                estimateOf(new ExactSimplex.Solution(exact.values(), multipliers), priced(rows, bounds)),
                exact.values().isPresent() ? Optional.empty() : asRay(multipliers.toArray(), rows, bounds),
                rows,
                bounds);
    }

    private static Optional<LpEstimate> estimateOf(ExactSimplex.Solution exact, SparseProgram program) {
        return exact.values()
                .map(values -> new LpEstimate(
                        program, values.toArray(), exact.multipliers().toArray()));
    }

    private Optional<RowCombination> asRay(double[] multipliers, List<SparseRow> rows, WeightBounds bounds) {
        return Optional.of(new RowCombination(rows, multipliers, clients.size()))
                .filter(ray -> ray.shortfall(bounds) > 0);
    }

    private LpResult result(
            Optional<LpEstimate> estimate, Optional<RowCombination> ray, List<SparseRow> rows, WeightBounds bounds) {
        if (estimate.isEmpty()) {
            return new LpResult(
                    Optional.empty(), 0, Optional.empty(), Optional.of(ray.orElseThrow(LinearCostSolver::unsettled)));
        }
        Values weights = weights(estimate.get(), bounds);
        return new LpResult(
                Optional.of(weights),
                Math.max(
                        0,
                        ChangeCost.LINEAR.total(clients, weights)
                                - estimate.get().gap()),
                Optional.of(new RowCombination(rows, estimate.get().duals(), clients.size())),
                ray);
    }

    private Optional<LpEstimate> refineFrom(Values weights, SparseProgram program) {
        return IterativeRefinement.solve(program, columnsAt(weights, program), engine);
    }

    private SparseProgram priced(List<SparseRow> rows, WeightBounds bounds) {
        return program(rows, bounds, clients::costIncrease, clients::costDecrease);
    }

    private static boolean isProved(LpEstimate estimate) {
        return estimate.violation() == 0 && estimate.gap() <= IterativeRefinement.GAP * estimate.cost();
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
        return refineFrom(clients.weights(), elastic);
    }

    private Optional<LpEstimate> descendFrom(Values weights, List<SparseRow> rows, WeightBounds bounds) {
        double[] start = weights.toArray();
        if (rows.stream().anyMatch(row -> row.violation(start) > Tolerances.ROW_AIM)) {
            return Optional.empty();
        }
        return refineFrom(weights, priced(easedTo(start, rows), bounds));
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
        return refineFrom(clients.weights(), moves)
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
