package org.invloc.tck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * Solves a small master problem by trying every client at every peak and, under a Hamming cost, every set of changes.
 * What is left is a linear program over each weight's rise and fall and the largest charge, or a quadratic one.
 */
final class Enumeration {
    private static final double NEGLIGIBLE_WEIGHT = 1e-12;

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
        return switch (cost) {
            case LINEAR, CHEBYSHEV -> simplex(linear, column -> true);
            case HAMMING -> overSetsOfChanges(linear);
            case QUADRATIC ->
                cheapestOf(QuadraticFaces.candidates(clients, linear).map(Optional::of));
        };
    }

    /** Each client either may rise, or may fall, or stays. */
    private Optional<Values> overSetsOfChanges(List<LinearRow> rows) {
        return cheapestOf(IntStream.range(0, (int) Math.pow(3, size))
                .mapToObj(code ->
                        simplex(rows, column -> code / (int) Math.pow(3, column % size) % 3 == column / size)));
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

    /** The columns are all rises, then all falls, then the largest charge. */
    private Optional<Values> simplex(List<LinearRow> rows, IntPredicate mayMove) {
        double[] costs = new double[2 * size + 1];
        Arrays.setAll(costs, column -> column == 2 * size ? 1 : cost == ChangeCost.CHEBYSHEV ? 0 : price(column));
        DecimalSimplex simplex = new DecimalSimplex(costs);
        for (int column = 0; column < 2 * size; column++) {
            double limit = mayMove.test(column) ? limit(column) : 0;
            double[] alone = new double[costs.length];
            if (Double.isFinite(limit)) {
                alone[column] = -1;
                simplex.require(alone, limit);
            }
            if (cost == ChangeCost.CHEBYSHEV) {
                alone[column] = -price(column);
                alone[2 * size] = 1;
                simplex.require(alone, 0);
            }
        }
        for (LinearRow row : rows) {
            if (row.relation() != LinearRow.Relation.AT_MOST) {
                require(simplex, row, 1);
            }
            if (row.relation() != LinearRow.Relation.AT_LEAST) {
                require(simplex, row, -1);
            }
        }
        return simplex.solve().map(moves -> Values.generate(size, i -> weight(i, moves[i] - moves[size + i])));
    }

    private double price(int column) {
        return column < size ? clients.costIncrease(column) : clients.costDecrease(column - size);
    }

    private double limit(int column) {
        return column < size ? clients.maxIncrease(column) : clients.maxDecrease(column - size);
    }

    private double weight(int client, double change) {
        double weight = clients.weight(client) + (Math.abs(change) <= NEGLIGIBLE_WEIGHT ? 0 : change);
        return Math.max(
                clients.lowest(client), Math.min(clients.highest(client), weight <= NEGLIGIBLE_WEIGHT ? 0 : weight));
    }

    /** Requires sign·(row's sum − constant) ≥ 0, scaled to unit size by a power of two, which rounds nothing. */
    private void require(DecimalSimplex simplex, LinearRow row, int sign) {
        double largest =
                Arrays.stream(row.coefficients().toArray()).map(Math::abs).max().orElse(0);
        double scale = largest > 0 ? Math.scalb((double) sign, -Math.getExponent(largest)) : sign;
        double[] coefficients = new double[2 * size + 1];
        double surplus = -scale * row.constant();
        for (int i = 0; i < size; i++) {
            coefficients[i] = scale * row.coefficients().get(i);
            coefficients[size + i] = -coefficients[i];
            surplus += coefficients[i] * clients.weight(i);
        }
        simplex.require(coefficients, surplus);
    }
}
