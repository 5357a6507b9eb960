package org.invloc.internal.milp.engine;

import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Adds a constraint in a form that a mixed-integer library can be trusted with: scaled to one, without tiny entries,
 * and loosened by whatever those and rounding could amount to. So it never cuts off a true solution.
 */
public final class ConstraintScaler {
    /** Libraries refuse to pivot on entries below this share of their row, and then report infeasibility. */
    private static final double TINY = 1e-5;

    /** A row need not be loosened by less, since the libraries' own tolerance covers that. */
    private static final double HARMLESS = 1e-11;

    private ConstraintScaler() {}

    /**
     * Adds the row, unless the columns' bounds imply it. Every column's lower bound must be zero.
     *
     * @param magnitude the size of the terms that went into the row's limits, whose rounding is allowed for
     */
    public static void add(SparseProgram program, SparseRow row, double magnitude) {
        double scale = row.largestAmong(column -> true);
        SparseRow.Sum kept = new SparseRow.Sum();
        double[] keptRange = new double[2];
        double[] droppedRange = {
            -Tolerances.SUM_ROUNDING * magnitude / scale, Tolerances.SUM_ROUNDING * magnitude / scale
        };
        for (int k = 0; k < row.size(); k++) {
            double coefficient = row.coefficient(k) / scale;
            boolean keep = Math.abs(coefficient) >= TINY;
            kept.plus(keep ? coefficient : 0, row.column(k));
            if (coefficient != 0) {
                (keep ? keptRange : droppedRange)[coefficient > 0 ? 1 : 0] +=
                        coefficient * program.column(row.column(k)).upper();
            }
        }
        double lower = row.lower() / scale - (droppedRange[1] > HARMLESS ? droppedRange[1] : 0);
        double upper = row.upper() / scale - (droppedRange[0] < -HARMLESS ? droppedRange[0] : 0);
        boolean lowerBinds = lower > keptRange[0];
        boolean upperBinds = upper < keptRange[1];
        if (row.size() > 0 && (lowerBinds || upperBinds)) {
            program.add(kept.between(
                    lowerBinds ? lower : Double.NEGATIVE_INFINITY, upperBinds ? upper : Double.POSITIVE_INFINITY));
        }
    }
}
