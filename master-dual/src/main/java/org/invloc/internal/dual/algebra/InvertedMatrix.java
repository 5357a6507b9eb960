package org.invloc.internal.dual.algebra;

import java.util.Arrays;

/**
 * A small dense square matrix with its inverse, which follows each change in O(k²). The inverse is only a means to an
 * approximation: {@link RefinedEquations} refines every solution against the matrix itself.
 */
public final class InvertedMatrix {
    /** Up to this size the matrix is inverted anew after each change, which is cheap and more accurate than an update. */
    private static final int SMALL = 6;

    /** An inverse that gets a pivot wrong by this share has gathered too much error, and is computed anew. */
    private static final double WORN = 1e-10;

    private double[][] entries = new double[4][4];
    private double[][] inverse = new double[4][4];
    private int size;

    public int size() {
        return size;
    }

    /** Returns the system A·x = b, or Aᵀ·x = b, valid until the next change. */
    public RefinedEquations equations(boolean transposed) {
        return new RefinedEquations(entries, inverse, size, transposed);
    }

    /** Returns one entry of the inverse. */
    public double inverse(int column, int row) {
        return inverse[column][row];
    }

    /** Adds a last row, and a last column that is −1 in that row and zero elsewhere. */
    public void border(double[] row) {
        if (size == entries.length) {
            entries = enlarged(entries);
            inverse = enlarged(inverse);
        }
        Arrays.fill(inverse[size], 0);
        for (int j = 0; j < size; j++) {
            DenseVectors.addMultiple(inverse[size], row[j], inverse[j], size);
            entries[size][j] = row[j];
            entries[j][size] = 0;
            inverse[j][size] = 0;
        }
        entries[size][size] = -1;
        inverse[size][size] = -1;
        size++;
    }

    /** Removes a row and a column that is zero outside that row. The last row and column take their places. */
    public void remove(int row, int column) {
        size--;
        swap(entries, row, size);
        swap(inverse, column, size);
        for (int i = 0; i < size; i++) {
            entries[i][column] = entries[i][size];
            inverse[i][row] = inverse[i][size];
        }
    }

    /**
     * Replaces a column, and tells whether the matrix is still regular.
     *
     * @param pivot the ratio of the new determinant to the old, computed by other means
     */
    public boolean replace(int position, double[] column, double pivot) {
        for (int i = 0; i < size; i++) {
            entries[i][position] = column[i];
        }
        if (size <= SMALL) {
            return invert();
        }
        double[] image = equations(false).estimate(column);
        if (!(Math.abs(image[position] - pivot) <= WORN * Math.abs(pivot))) {
            return invert();
        }
        divide(inverse[position], image[position]);
        for (int j = 0; j < size; j++) {
            if (j != position) {
                DenseVectors.addMultiple(inverse[j], -image[j], inverse[position], size);
            }
        }
        return true;
    }

    /** Inverts by Gauss-Jordan elimination with scaled partial pivoting. */
    private boolean invert() {
        double[][] work = new double[size][];
        for (int i = 0; i < size; i++) {
            work[i] = Arrays.copyOf(entries[i], size);
            double largest = 0;
            for (double entry : work[i]) {
                largest = Math.max(largest, Math.abs(entry));
            }
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = 1 / largest;
            divide(work[i], largest);
        }
        for (int j = 0; j < size; j++) {
            if (!eliminate(work, j)) {
                return false;
            }
        }
        return true;
    }

    private boolean eliminate(double[][] work, int column) {
        int best = column;
        for (int i = column + 1; i < size; i++) {
            if (Math.abs(work[i][column]) > Math.abs(work[best][column])) {
                best = i;
            }
        }
        double pivot = work[best][column];
        swap(work, column, best);
        swap(inverse, column, best);
        divide(work[column], pivot);
        divide(inverse[column], pivot);
        for (int i = 0; i < size; i++) {
            if (i != column) {
                double factor = -work[i][column];
                DenseVectors.addMultiple(work[i], factor, work[column], size);
                DenseVectors.addMultiple(inverse[i], factor, inverse[column], size);
            }
        }
        return Double.isFinite(1 / pivot);
    }

    private void divide(double[] row, double divisor) {
        for (int i = 0; i < size; i++) {
            row[i] /= divisor;
        }
    }

    private static void swap(double[][] rows, int one, int other) {
        double[] row = rows[one];
        rows[one] = rows[other];
        rows[other] = row;
    }

    private static double[][] enlarged(double[][] square) {
        double[][] larger = new double[2 * square.length][2 * square.length];
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, larger[i], 0, square.length);
        }
        return larger;
    }
}
