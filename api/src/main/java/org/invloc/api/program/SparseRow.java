package org.invloc.api.program;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.invloc.api.LinearRow;

/** A sparse row of a {@link SparseProgram}: lower ≤ Σ coefficient·column ≤ upper. Immutable. */
public final class SparseRow {
    private final int[] columns;
    private final double[] coefficients;
    private final double lower;
    private final double upper;

    private SparseRow(int[] columns, double[] coefficients, double lower, double upper) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns the row with a column for each client. A group takes room for its members only. */
    public static SparseRow of(LinearRow row) {
        Sum sum = new Sum();
        if (row.isGroup()) {
            Arrays.stream(row.members()).forEach(member -> sum.plus(1, member));
        } else {
            for (int i = 0; i < row.size(); i++) {
                sum.plus(row.coefficients().get(i), i);
            }
        }
        return switch (row.relation()) {
            case AT_LEAST -> sum.atLeast(row.constant());
            case EQUAL_TO -> sum.between(row.constant(), row.constant());
            case AT_MOST -> sum.atMost(row.constant());
        };
    }

    /** Returns the number of entries, none of which is zero. */
    public int size() {
        return columns.length;
    }

    /** Returns an entry's column. */
    public int column(int entry) {
        return columns[entry];
    }

    /** Returns an entry's coefficient. */
    public double coefficient(int entry) {
        return coefficients[entry];
    }

    /** Returns the lower limit, which may be minus infinity. */
    public double lower() {
        return lower;
    }

    /** Returns the upper limit, which may be infinity. */
    public double upper() {
        return upper;
    }

    /** Returns this row with other limits. */
    public SparseRow between(double newLower, double newUpper) {
        return new SparseRow(columns, coefficients, newLower, newUpper);
    }

    /**
     * Returns the lower side of this row for the sign 1, or the upper side for −1, with a violation allowed. No column
     * may be negative.
     */
    public SparseRow loosenedSide(int sign, double violation) {
        double[] loosened = Arrays.stream(coefficients)
                .map(a -> a + sign * violation * Math.abs(a))
                .toArray();
        return sign > 0
                ? new SparseRow(columns, loosened, lower - violation * Math.abs(lower), Double.POSITIVE_INFINITY)
                : new SparseRow(columns, loosened, Double.NEGATIVE_INFINITY, upper + violation * Math.abs(upper));
    }

    /** Returns the limit that a multiplier of this sign belongs to: the lower one if it is positive. */
    public double limitFor(double multiplier) {
        return multiplier > 0 ? lower : upper;
    }

    /** Returns the row's left-hand side at these values of the columns. */
    public double sum(double[] values) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * values[columns[k]];
        }
        return sum;
    }

    /** Returns what {@link LinearRow#violation} measures a shortfall against. */
    public double magnitude(double[] values) {
        double magnitude = Math.abs(Double.isFinite(lower) ? lower : upper);
        for (int k = 0; k < columns.length; k++) {
            magnitude += Math.abs(coefficients[k] * values[columns[k]]);
        }
        return magnitude;
    }

    /** Returns how far these values miss the limits, as a share of the {@link #magnitude}. */
    public double violation(double[] values) {
        double sum = sum(values);
        double shortfall = Math.max(lower - sum, sum - upper);
        return shortfall <= 0 ? 0 : shortfall / magnitude(values);
    }

    /** Returns the largest coefficient's size among some columns, or zero. */
    public double largestAmong(IntPredicate counts) {
        double largest = 0;
        for (int k = 0; k < columns.length; k++) {
            if (counts.test(columns[k])) {
                largest = Math.max(largest, Math.abs(coefficients[k]));
            }
        }
        return largest;
    }

    /** Collects the left-hand side of a constraint, naming each column at most once. */
    public static final class Sum {
        private int[] columns = new int[4];
        private double[] coefficients = new double[4];
        private int size;

        /** Starts with no term. */
        public Sum() {}

        /** Adds a term, unless it is zero or its column is {@link SparseProgram#NO_COLUMN}. */
        public Sum plus(double coefficient, int column) {
            if (coefficient != 0 && column != SparseProgram.NO_COLUMN) {
                if (size == columns.length) {
                    columns = Arrays.copyOf(columns, 2 * size);
                    coefficients = Arrays.copyOf(coefficients, 2 * size);
                }
                columns[size] = column;
                coefficients[size++] = coefficient;
            }
            return this;
        }

        /** Returns the row that keeps the sum within two limits. */
        public SparseRow between(double lower, double upper) {
            return new SparseRow(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), lower, upper);
        }

        /** Returns the row that keeps the sum from falling below a limit. */
        public SparseRow atLeast(double lower) {
            return between(lower, Double.POSITIVE_INFINITY);
        }

        /** Returns the row that keeps the sum from exceeding a limit. */
        public SparseRow atMost(double upper) {
            return between(Double.NEGATIVE_INFINITY, upper);
        }
    }
}
