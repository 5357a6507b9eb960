package org.invloc.internal.sites.cover;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;

/** A linear program whose columns all have finite bounds, so that any multipliers of its rows give a lower bound. */
final class BoxedProgram {
    /** A smaller share of a sum's terms may be their rounding. */
    private static final double ROUNDING_OF_SUMS = 1e-13;

    private final SparseRow[] rows;
    private final double[] costs;
    private SparseRow[] transposed;

    /**
     * What some multipliers prove.
     *
     * @param value no solution within the columns' bounds costs less
     * @param reducedCosts what the value rises by if a column must stand at its other bound, with a sign
     */
    record Bound(double value, Values reducedCosts) {}

    BoxedProgram(SparseProgram program) {
        rows = program.constraints().toArray(SparseRow[]::new);
        costs = program.columns().stream()
                .mapToDouble(SparseProgram.Column::cost)
                .toArray();
        transposed = transposed();
    }

    /** Puts other rows in the place of some, by their numbers. */
    void replace(Map<Integer, SparseRow> others) {
        others.forEach((number, row) -> rows[number] = row);
        transposed = transposed();
    }

    private SparseRow[] transposed() {
        List<SparseRow.Sum> sums =
                Stream.generate(SparseRow.Sum::new).limit(costs.length).toList();
        for (int row = 0; row < rows.length; row++) {
            for (int k = 0; k < rows[row].size(); k++) {
                sums.get(rows[row].column(k)).plus(rows[row].coefficient(k), row);
            }
        }
        return sums.stream().map(sum -> sum.atLeast(0)).toArray(SparseRow[]::new);
    }

    int rows() {
        return rows.length;
    }

    int columns() {
        return costs.length;
    }

    SparseRow row(int row) {
        return rows[row];
    }

    double cost(int column) {
        return costs[column];
    }

    /** Adds a multiple of a column, or of a row's slack if the variable's number is past the columns. */
    void addColumn(int variable, double factor, double[] byRow) {
        if (variable < costs.length) {
            add(transposed[variable], factor, byRow);
        } else {
            byRow[variable - costs.length] += factor;
        }
    }

    /** Returns the sum of the rows times their factors, for the columns and then for the slacks. */
    double[] combine(double[] factors) {
        double[] sum = new double[costs.length + rows.length];
        for (int row = 0; row < rows.length; row++) {
            if (factors[row] != 0) {
                add(rows[row], factors[row], sum);
                sum[costs.length + row] = factors[row];
            }
        }
        return sum;
    }

    Bound bound(double[] multipliers, double[] lower, double[] upper) {
        return bound(costs, multipliers, lower, upper);
    }

    /** Tells whether these multipliers prove that nothing within the bounds satisfies the rows. */
    boolean isRefutedBy(double[] ray, double[] lower, double[] upper) {
        return bound(new double[costs.length], ray, lower, upper).value() > 0;
    }

    private Bound bound(double[] objective, double[] multipliers, double[] lower, double[] upper) {
        double[] reduced = objective.clone();
        double value = 0;
        double magnitude = 0;
        for (int row = 0; row < rows.length; row++) {
            double limit = rows[row].limitFor(multipliers[row]);
            if (multipliers[row] != 0 && Double.isFinite(limit)) {
                add(rows[row], -multipliers[row], reduced);
                value += multipliers[row] * limit;
                magnitude += Math.abs(multipliers[row]) * (1 + Math.abs(limit));
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            value += reduced[column] * (reduced[column] > 0 ? lower[column] : upper[column]);
        }
        return new Bound(value - ROUNDING_OF_SUMS * magnitude, Values.owning(reduced));
    }

    private static void add(SparseRow entries, double factor, double[] to) {
        for (int k = 0; k < entries.size(); k++) {
            to[entries.column(k)] += factor * entries.coefficient(k);
        }
    }
}
