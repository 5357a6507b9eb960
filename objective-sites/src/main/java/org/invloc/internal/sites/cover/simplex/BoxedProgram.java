package org.invloc.internal.sites.cover.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;

/**
 * A linear program whose columns all have finite bounds, so that any multipliers of its rows give a lower bound.
 * Immutable.
 */
public final class BoxedProgram {
    /** A smaller share of a sum's terms may be their rounding. */
    private static final double ROUNDING_OF_SUMS = 1e-13;

    private final double[] costs;
    private final List<NamedRow> rows;
    private final long entryCount;

    /** For each column the rows that have it, and its coefficients there. */
    private final int[][] rowsOf;

    private final double[][] coefficientsOf;

    /**
     * What some multipliers prove.
     *
     * @param value no solution within the columns' bounds costs less
     * @param reducedCosts what the value rises by if a column must stand at its other bound, with a sign
     */
    public record Bound(double value, Values reducedCosts) {}

    /** Starts without rows. Nobody may change the costs. */
    BoxedProgram(double[] costs) {
        this(costs, List.of(), new int[costs.length][0], new double[costs.length][0]);
    }

    private BoxedProgram(double[] costs, List<NamedRow> rows, int[][] rowsOf, double[][] coefficientsOf) {
        this.costs = costs;
        this.rows = rows;
        entryCount = rows.stream().mapToLong(row -> row.entries().size()).sum();
        this.rowsOf = rowsOf;
        this.coefficientsOf = coefficientsOf;
    }

    /** Returns the program with more rows, which shares the columns that they do not touch. */
    BoxedProgram plus(List<NamedRow> more) {
        List<NamedRow> all = new ArrayList<>(rows);
        all.addAll(more);
        BoxedProgram next = new BoxedProgram(costs, all, rowsOf.clone(), coefficientsOf.clone());
        int[] unfilled = new int[costs.length];
        for (NamedRow row : more) {
            for (int k = 0; k < row.entries().size(); k++) {
                unfilled[row.entries().column(k)]++;
            }
        }
        for (int column = 0; column < costs.length; column++) {
            if (unfilled[column] > 0) {
                int size = rowsOf[column].length + unfilled[column];
                next.rowsOf[column] = Arrays.copyOf(rowsOf[column], size);
                next.coefficientsOf[column] = Arrays.copyOf(coefficientsOf[column], size);
            }
        }
        for (int row = rows.size(); row < all.size(); row++) {
            SparseRow entries = next.entries(row);
            for (int k = 0; k < entries.size(); k++) {
                int column = entries.column(k);
                int place = next.rowsOf[column].length - unfilled[column]--;
                next.rowsOf[column][place] = row;
                next.coefficientsOf[column][place] = entries.coefficient(k);
            }
        }
        return next;
    }

    /** Returns the program with these rows in the place of its own. */
    BoxedProgram with(List<NamedRow> others) {
        return new BoxedProgram(costs).plus(others);
    }

    /** Returns the rows, which nobody may change. */
    public List<NamedRow> rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return costs.length;
    }

    long entryCount() {
        return entryCount;
    }

    SparseRow entries(int row) {
        return rows.get(row).entries();
    }

    /** Adds a multiple of a column to an array by rows. */
    public void addColumn(int column, double factor, double[] byRow) {
        int[] own = rowsOf[column];
        double[] coefficients = coefficientsOf[column];
        for (int k = 0; k < own.length; k++) {
            byRow[own[k]] += factor * coefficients[k];
        }
    }

    /** Adds a multiple of a row to an array by columns. */
    void addRow(int row, double factor, double[] byColumn) {
        SparseRow entries = entries(row);
        for (int k = 0; k < entries.size(); k++) {
            byColumn[entries.column(k)] += factor * entries.coefficient(k);
        }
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
        for (int row = 0; row < multipliers.length; row++) {
            double limit = entries(row).limitFor(multipliers[row]);
            if (multipliers[row] != 0 && Double.isFinite(limit)) {
                addRow(row, -multipliers[row], reduced);
                value += multipliers[row] * limit;
                magnitude += Math.abs(multipliers[row]) * (1 + Math.abs(limit));
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            value += reduced[column] * (reduced[column] > 0 ? lower[column] : upper[column]);
        }
        return new Bound(value - ROUNDING_OF_SUMS * magnitude, Values.owning(reduced));
    }
}
