package org.invloc.internal.sites.cover;

import java.util.Arrays;
import org.invloc.api.program.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a simplex basis, by columns, with the squared length of each of its rows. A constraint whose slack is
 * basic has a unit column, which is not stored, so the work grows with the constraints that bind.
 */
final class BasisInverse {
    private static final double SHORTEST = 1e-6;

    private final double[] @Nullable [] columns;

    /** For each constraint without a stored column, the position of its slack in the basis. */
    private final int[] slackPositions;

    private final double[] squaredLengths;

    /** Starts from the basis of all slacks. */
    BasisInverse(int size) {
        columns = new double[size][];
        slackPositions = new int[size];
        Arrays.setAll(slackPositions, constraint -> constraint);
        squaredLengths = new double[size];
        Arrays.fill(squaredLengths, 1);
    }

    BasisInverse(BasisInverse other) {
        columns = other.columns.clone();
        for (int constraint = 0; constraint < columns.length; constraint++) {
            double[] column = columns[constraint];
            columns[constraint] = column == null ? null : column.clone();
        }
        slackPositions = other.slackPositions.clone();
        squaredLengths = other.squaredLengths.clone();
    }

    double squaredLength(int position) {
        return squaredLengths[position];
    }

    double[] row(int position) {
        double[] row = new double[columns.length];
        for (int constraint = 0; constraint < row.length; constraint++) {
            double[] column = columns[constraint];
            if (column != null) {
                row[constraint] = Math.abs(column[position]) > BoxedSimplex.NOISE ? column[position] : 0;
            } else if (slackPositions[constraint] == position) {
                row[constraint] = 1;
            }
        }
        return row;
    }

    double[] times(double[] vector) {
        double[] product = new double[columns.length];
        for (int constraint = 0; constraint < product.length; constraint++) {
            double[] column = columns[constraint];
            if (column == null) {
                product[slackPositions[constraint]] += vector[constraint];
            } else if (vector[constraint] != 0) {
                add(vector[constraint], column, product);
            }
        }
        return product;
    }

    /**
     * Puts another variable at a position of the basis.
     *
     * @param row this inverse's row at that position
     * @param entering this inverse times the variable's column
     * @param slackOf the constraint whose slack the variable is, or a negative number
     */
    void exchange(int position, double[] row, double[] entering, int slackOf) {
        double pivot = entering[position];
        double[] overlaps = times(row);
        double length = overlaps[position];
        for (int k = 0; k < entering.length; k++) {
            double ratio = entering[k] / pivot;
            squaredLengths[k] = Math.max(SHORTEST, squaredLengths[k] + ratio * (ratio * length - 2 * overlaps[k]));
        }
        squaredLengths[position] = Math.max(SHORTEST, length / (pivot * pivot));
        for (int constraint = 0; constraint < row.length; constraint++) {
            if (row[constraint] != 0) {
                double[] column = columns[constraint];
                if (column == null) {
                    column = new double[row.length];
                    columns[constraint] = column;
                }
                add(-row[constraint] / pivot, entering, column);
                column[position] = row[constraint] / pivot;
            } else if (columns[constraint] != null) {
                columns[constraint][position] = 0;
            }
        }
        if (slackOf >= 0) {
            columns[slackOf] = null;
            slackPositions[slackOf] = position;
        }
    }

    /**
     * Follows a change of a constraint whose slack is basic.
     *
     * @param byPosition the new coefficients of the basic columns, by their positions in the basis
     */
    void replace(int constraint, SparseRow byPosition) {
        int position = slackPositions[constraint];
        squaredLengths[position] = 1;
        for (double[] column : columns) {
            if (column != null) {
                column[position] = -byPosition.sum(column);
                squaredLengths[position] += column[position] * column[position];
            }
        }
    }

    private static void add(double factor, double[] from, double[] to) {
        for (int k = 0; k < to.length; k++) {
            to[k] += factor * from[k];
        }
    }
}
