package org.invloc.internal.dual.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;

/**
 * Factors a small symmetric matrix that is positive semidefinite, as L·D·Lᵀ over as many of its rows as are independent.
 * The next pivot is always the row that keeps the largest share of its diagonal, so the scale of a row does not matter.
 */
public final class PivotedCholesky {
    /** A row that keeps less than this share of its diagonal depends on the earlier ones. */
    private static final double DEPENDENT = 1e-13;

    /** Each pivot's row as it stood when it was chosen, with zeros for the pivots before it. */
    private final double[][] work;

    private final int[] order;
    private final int rank;

    /** Overwrites the matrix. */
    public PivotedCholesky(double[][] matrix, Deadline deadline) {
        work = matrix;
        order = IntStream.range(0, matrix.length).toArray();
        double[] diagonal = new double[matrix.length];
        Arrays.setAll(diagonal, i -> matrix[i][i]);
        int found = 0;
        while (found < order.length && bringBestForward(found, diagonal)) {
            deadline.check();
            eliminate(found++);
        }
        rank = found;
    }

    private boolean bringBestForward(int place, double[] diagonal) {
        double bestShare = DEPENDENT;
        for (int p = place; p < order.length; p++) {
            int row = order[p];
            if (work[row][row] > bestShare * diagonal[row]) {
                bestShare = work[row][row] / diagonal[row];
                order[p] = order[place];
                order[place] = row;
            }
        }
        return bestShare > DEPENDENT;
    }

    private void eliminate(int place) {
        int pivot = order[place];
        for (int p = place + 1; p < order.length; p++) {
            double[] row = work[order[p]];
            DenseVectors.addMultiple(row, -work[pivot][order[p]] / work[pivot][pivot], work[pivot], row.length);
            row[pivot] = 0;
        }
    }

    /** Returns the x that satisfies the independent rows of A·x = b, and is zero for the others. */
    public double[] solve(double[] constants) {
        double[] left = constants.clone();
        for (int p = 0; p < rank; p++) {
            int pivot = order[p];
            for (int later = p + 1; later < rank; later++) {
                left[order[later]] -= work[pivot][order[later]] / work[pivot][pivot] * left[pivot];
            }
        }
        return substituteBack(left, new double[constants.length]);
    }

    /** Returns a vector x with A·x = 0 for each dependent row, which is one for that row and zero for the others such. */
    public List<double[]> nullVectors() {
        List<double[]> vectors = new ArrayList<>();
        for (int p = rank; p < order.length; p++) {
            double[] vector = new double[order.length];
            vector[order[p]] = 1;
            vectors.add(substituteBack(new double[order.length], vector));
        }
        return vectors;
    }

    private double[] substituteBack(double[] constants, double[] solution) {
        for (int p = rank - 1; p >= 0; p--) {
            int pivot = order[p];
            double left = constants[pivot];
            for (int later = p + 1; later < order.length; later++) {
                left -= work[pivot][order[later]] * solution[order[later]];
            }
            solution[pivot] = left / work[pivot][pivot];
        }
        return solution;
    }
}
