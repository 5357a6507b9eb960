package org.invloc.internal.milp;

import java.util.List;

/** The sum of some rows, each times a multiplier: how hard they pull on each column. */
final class Pull {
    private static final double NOISE = 1e-14;

    private final double[] sums;
    private final double[] magnitudes;

    Pull(List<Constraint> rows, double[] multipliers, int columns) {
        sums = new double[columns];
        magnitudes = new double[columns];
        for (int r = 0; r < multipliers.length; r++) {
            Constraint row = rows.get(r);
            for (int k = 0; multipliers[r] != 0 && k < row.size(); k++) {
                double term = multipliers[r] * row.coefficient(k);
                sums[row.column(k)] += term;
                magnitudes[row.column(k)] += Math.abs(term);
            }
        }
    }

    /** Returns the pull on a column. One within rounding is zero, or an unlimited column would make it infinite. */
    double on(int column) {
        return Math.abs(sums[column]) <= noise(column) ? 0 : sums[column];
    }

    double magnitude(int column) {
        return magnitudes[column];
    }

    double noise(int column) {
        return NOISE * magnitudes[column];
    }
}
