package org.invloc.internal.dual.algebra;

import org.invloc.api.spi.Ties;

/**
 * Solves a square system by iterative refinement, and makes exact what is exact but for rounding.
 *
 * <p>At a degenerate vertex a basic weight should be zero and comes out as 1e-17, which breaks a row of zeros by all of
 * its size. So an unknown is <em>snapped</em> to a given round value if Skeel's error bound allows that it is that
 * value, unless this spoils an equation, as it can when the system is ill-conditioned.
 */
public final class RefinedEquations {
    private static final int MOST_REFINEMENTS = 3;

    /** After a correction of this share, the next would be lost in rounding. */
    private static final double SETTLED = 1e-11;

    /** The share of its size by which snapping may put an equation off. */
    private static final double HARMLESS = 1e-13;

    private final double[][] matrix;
    private final double[][] inverse;
    private final int size;
    private final boolean transposed;

    RefinedEquations(double[][] matrix, double[][] inverse, int size, boolean transposed) {
        this.matrix = matrix;
        this.inverse = inverse;
        this.size = size;
        this.transposed = transposed;
    }

    /** Returns the solution by the inverse alone. */
    double[] estimate(double[] constants) {
        return times(inverse, constants);
    }

    public double[] solve(double[] constants) {
        double[] solution = estimate(constants);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double[] correction = estimate(residuals(constants, solution));
            double corrected = 0;
            double length = 0;
            for (int j = 0; j < size; j++) {
                solution[j] += correction[j];
                corrected += Math.abs(correction[j]);
                length += Math.abs(solution[j]);
            }
            if (corrected <= SETTLED * length) {
                break;
            }
        }
        return solution;
    }

    /** Solves, and snaps to zero. */
    public double[] solveSparse(double[] constants) {
        return snap(solve(constants), new double[size], constants, new double[size]);
    }

    /**
     * Returns the solution with those unknowns at their round values that may be.
     *
     * @param constantSizes for each constant, the sum of the absolute values that it was added up from
     */
    public double[] snap(double[] solution, double[] roundValues, double[] constants, double[] constantSizes) {
        double[] doubts = residuals(constants, solution);
        double[] sizes = sizesTimes(matrix, solution);
        for (int i = 0; i < size; i++) {
            doubts[i] = 2 * Math.abs(doubts[i]) + 2 * Ties.rounding(sizes[i] + constantSizes[i]);
        }
        double[] errors = sizesTimes(inverse, doubts);
        double[] snapped = solution.clone();
        boolean unsure = false;
        for (int j = 0; j < size; j++) {
            if (Math.abs(solution[j] - roundValues[j]) <= errors[j]) {
                snapped[j] = roundValues[j];
                unsure |= solution[j] != roundValues[j];
            }
        }
        while (unsure) {
            unsure = undoHarm(snapped, solution, constants, constantSizes);
        }
        return snapped;
    }

    /** Takes back the snaps that spoil an equation, and tells whether there were any. */
    private boolean undoHarm(double[] snapped, double[] solution, double[] constants, double[] constantSizes) {
        double[] residuals = residuals(constants, snapped);
        double[] sizes = sizesTimes(matrix, snapped);
        boolean undone = false;
        for (int i = 0; i < size; i++) {
            double allowed = HARMLESS * (sizes[i] + constantSizes[i]);
            for (int j = 0; j < size && Math.abs(residuals[i]) > allowed; j++) {
                double entry = transposed ? matrix[j][i] : matrix[i][j];
                if (size * Math.abs(entry * (snapped[j] - solution[j])) > allowed) {
                    snapped[j] = solution[j];
                    undone = true;
                }
            }
        }
        return undone;
    }

    private double[] residuals(double[] constants, double[] solution) {
        double[] residuals = times(matrix, solution);
        for (int i = 0; i < size; i++) {
            residuals[i] = constants[i] - residuals[i];
        }
        return residuals;
    }

    private double[] times(double[][] square, double[] vector) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            if (transposed) {
                DenseVectors.addMultiple(product, vector[i], square[i], size);
            } else {
                product[i] = DenseVectors.dot(square[i], vector, size);
            }
        }
        return product;
    }

    private double[] sizesTimes(double[][] square, double[] vector) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            if (transposed) {
                addSizes(product, vector[i], square[i]);
            } else {
                product[i] = dotOfSizes(square[i], vector);
            }
        }
        return product;
    }

    private void addSizes(double[] sums, double factor, double[] row) {
        for (int j = 0; j < size; j++) {
            sums[j] += Math.abs(factor * row[j]);
        }
    }

    private double dotOfSizes(double[] row, double[] vector) {
        double sum = size % 2 == 0 ? 0 : Math.abs(row[size - 1] * vector[size - 1]);
        for (int j = 0; j < size - 1; j += 2) {
            sum += Math.abs(row[j] * vector[j]) + Math.abs(row[j + 1] * vector[j + 1]);
        }
        return sum;
    }
}
