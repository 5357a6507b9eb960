package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/**
 * The dense inverse of a square matrix B of zeros and ones that gains and loses rows and columns. A change takes O(k²)
 * for k rows, and far less where B falls into independent blocks.
 */
final class BorderedInverse {
    /** Entries are fractions with small denominators, so anything below this is a zero with rounding. */
    private static final double ZERO = 1e-13;

    private static final int FIRST_CAPACITY = 16;

    /** Indexed by B's column, then by B's row. The rows in use hold zeros beyond the size. */
    private double[][] entries = new double[FIRST_CAPACITY][FIRST_CAPACITY];

    /** Which rows are shared with the inverse that this was copied from, and must be copied before they are written. */
    private boolean[] borrowed = new boolean[FIRST_CAPACITY];

    private int size;

    /** Returns a copy, which is of use only until this one changes. */
    BorderedInverse copy() {
        BorderedInverse copy = new BorderedInverse();
        copy.entries = entries.clone();
        copy.borrowed = new boolean[entries.length];
        Arrays.fill(copy.borrowed, true);
        copy.size = size;
        return copy;
    }

    private double[] writable(int column) {
        if (borrowed[column]) {
            entries[column] = entries[column].clone();
            borrowed[column] = false;
        }
        return entries[column];
    }

    int size() {
        return size;
    }

    /** Makes B the matrix of a single one. */
    void reset() {
        size = 1;
        Arrays.fill(writable(0), 0);
        entries[0][0] = 1;
    }

    /** Returns the inverse's row for a column of B. Only the first {@link #size} entries count. */
    double[] row(int column) {
        return entries[column];
    }

    /** Returns the row that the inverse would gain if B gained a row with ones in these columns. */
    double[] draftRow(int[] ones, int count) {
        if (size == entries.length) {
            double[][] old = entries;
            int capacity = size + size / 2;
            entries = new double[capacity][];
            borrowed = new boolean[capacity];
            Arrays.setAll(entries, c -> c < size ? Arrays.copyOf(old[c], capacity) : new double[capacity]);
        }
        double[] last = writable(size);
        Arrays.fill(last, 0);
        for (int k = 0; k < count; k++) {
            subtract(last, 1, entries[ones[k]]);
        }
        return last;
    }

    /** Gives B the row that was drafted last, and a last column with a one in that row alone. */
    void appendDraft() {
        entries[size][size] = 1;
        size++;
    }

    /** Replaces a column of B by one with ones in these rows. B must stay regular. */
    void replaceColumn(int column, int[] ones, int count) {
        double[] pivotRow = writable(column);
        double pivot = sum(pivotRow, ones, count);
        for (int r = 0; r < size; r++) {
            pivotRow[r] = Math.abs(pivotRow[r]) < ZERO ? 0 : pivotRow[r] / pivot;
        }
        for (int c = 0; c < size; c++) {
            double factor = c == column ? 0 : sum(entries[c], ones, count);
            if (Math.abs(factor) > ZERO) {
                subtract(writable(c), factor, pivotRow);
            }
        }
    }

    /** Removes a column whose only one is in this row, and the row. The last column and row take their places. */
    void remove(int column, int row) {
        size--;
        double[] spare = entries[column];
        entries[column] = entries[size];
        entries[size] = spare;
        boolean wasBorrowed = borrowed[column];
        borrowed[column] = borrowed[size];
        borrowed[size] = wasBorrowed;
        for (int c = 0; c < size; c++) {
            if (entries[c][row] != 0 || entries[c][size] != 0) {
                writable(c)[row] = entries[c][size];
                entries[c][size] = 0;
            }
        }
    }

    private void subtract(double[] from, double factor, double[] other) {
        for (int r = 0; r < size; r++) {
            from[r] -= factor * other[r];
        }
    }

    private static double sum(double[] row, int[] places, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += row[places[k]];
        }
        return sum;
    }
}
