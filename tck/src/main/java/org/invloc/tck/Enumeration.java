package org.invloc.tck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * Solves a small master problem by trying every client at every peak and, under a Hamming cost, every set of changes.
 * Commons Math's simplex solves what is left, over each weight's rise and fall and the largest charge.
 */
final class Enumeration {
    private static final double EPSILON = 1e-9;

    private final ChangeCost cost;
    private final Clients clients;
    private final int size;

    private Enumeration(ChangeCost cost, Clients clients) {
        this.cost = cost;
        this.clients = clients;
        size = clients.size();
    }

    /** Returns the cheapest weights under linear and peak rows, if there are any. */
    static Optional<Values> cheapest(ChangeCost cost, Clients clients, List<? extends Row> rows) {
        return new Enumeration(cost, clients).overPeaks(rows);
    }

    private Optional<Values> overPeaks(List<? extends Row> rows) {
        for (Row row : rows) {
            if (row instanceof PeakRow peak) {
                return cheapestOf(IntStream.range(0, size)
                        .filter(j -> j == 0 || peak.right().get(j) > 0)
                        .mapToObj(j -> overPeaks(withPeakAt(j, peak, rows))));
            }
        }
        List<LinearRow> linear = rows.stream().map(LinearRow.class::cast).toList();
        if (cost != ChangeCost.HAMMING) {
            return simplex(linear, column -> true);
        }
        // Each client either may rise, or may fall, or stays.
        return cheapestOf(IntStream.range(0, (int) Math.pow(3, size))
                .mapToObj(code ->
                        simplex(linear, column -> code / (int) Math.pow(3, column % size) % 3 == column / size)));
    }

    private List<Row> withPeakAt(int client, PeakRow peak, List<? extends Row> rows) {
        List<Row> replaced = new ArrayList<>(rows);
        replaced.remove(peak);
        for (int i = 0; i < size; i++) {
            double[] coefficients = new double[size];
            coefficients[i] += peak.left().get(i);
            coefficients[client] -= peak.right().get(client);
            replaced.add(LinearRow.atMost(Values.owning(coefficients), 0));
        }
        return replaced;
    }

    private Optional<Values> cheapestOf(Stream<Optional<Values>> answers) {
        return answers.flatMap(Optional::stream).min(Comparator.comparingDouble(w -> cost.total(clients, w)));
    }

    private Optional<Values> simplex(List<LinearRow> rows, IntPredicate mayMove) {
        List<LinearConstraint> constraints =
                new ArrayList<>(rows.stream().map(this::inChanges).toList());
        double[] objective = new double[2 * size + 1];
        objective[2 * size] = 1;
        for (int column = 0; column < 2 * size; column++) {
            int i = column % size;
            double price = column < size ? clients.costIncrease(i) : clients.costDecrease(i);
            double limit = !mayMove.test(column) ? 0 : column < size ? clients.maxIncrease(i) : clients.maxDecrease(i);
            double[] alone = new double[objective.length];
            alone[column] = 1;
            if (Double.isFinite(limit)) {
                constraints.add(new LinearConstraint(alone.clone(), Relationship.LEQ, limit));
            }
            if (cost == ChangeCost.CHEBYSHEV) {
                alone[column] = price;
                alone[2 * size] = -1;
                constraints.add(new LinearConstraint(alone, Relationship.LEQ, 0));
            } else {
                objective[column] = price;
            }
        }
        try {
            double[] moves = new SimplexSolver(EPSILON)
                    .optimize(
                            new LinearObjectiveFunction(objective, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return Optional.of(Values.generate(size, i -> weight(i, moves[i] - moves[size + i])));
        } catch (NoFeasibleSolutionException e) {
            return Optional.empty();
        }
    }

    private double weight(int client, double change) {
        double weight = clients.weight(client) + (Math.abs(change) <= EPSILON ? 0 : change);
        return Math.max(clients.lowest(client), Math.min(clients.highest(client), weight));
    }

    private LinearConstraint inChanges(LinearRow row) {
        double largest =
                Arrays.stream(row.coefficients().toArray()).map(Math::abs).max().orElse(0);
        double scale = largest > 0 ? 1 / largest : 1;
        double[] coefficients = new double[2 * size + 1];
        double constant = scale * row.constant();
        for (int i = 0; i < size; i++) {
            coefficients[i] = scale * row.coefficients().get(i);
            coefficients[size + i] = -coefficients[i];
            constant -= coefficients[i] * clients.weight(i);
        }
        Relationship relationship = switch (row.relation()) {
            case AT_LEAST -> Relationship.GEQ;
            case EQUAL_TO -> Relationship.EQ;
            case AT_MOST -> Relationship.LEQ;
        };
        return new LinearConstraint(coefficients, relationship, constant);
    }
}
