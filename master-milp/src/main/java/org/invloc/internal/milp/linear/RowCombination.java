package org.invloc.internal.milp.linear;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.Tolerances;

/**
 * The sum of some rows, each times a multiplier: the one row Σ pⱼxⱼ ≥ b, which they imply. With optimal multipliers it
 * proves a lower bound. It is a Farkas ray if no values within the bounds satisfy it.
 */
public final class RowCombination {
    /** The rounding of a sum of a few products, against the sum of their sizes. */
    private static final double SHORT_SUM_ROUNDING = 1e-14;

    private final double[] multipliers;
    private final double[] constants;
    private final double[] coefficients;
    private final double[] termSizes;

    RowCombination(List<SparseRow> rows, double[] multipliers, int columns) {
        this.multipliers = multipliers;
        constants = new double[multipliers.length];
        coefficients = new double[columns];
        termSizes = new double[columns];
        for (int r = 0; r < multipliers.length; r++) {
            if (multipliers[r] != 0) {
                add(r, rows.get(r));
            }
        }
    }

    private void add(int r, SparseRow row) {
        constants[r] = multipliers[r] * row.limitFor(multipliers[r]);
        for (int k = 0; k < row.size(); k++) {
            double term = multipliers[r] * row.coefficient(k);
            coefficients[row.column(k)] += term;
            termSizes[row.column(k)] += Math.abs(term);
        }
    }

    public Values multipliers() {
        return Values.of(multipliers);
    }

    /** Returns pⱼ. One within rounding is zero, since a column without a bound would make infinitely much of it. */
    public double coefficient(int column) {
        return Math.abs(coefficients[column]) <= rounding(column) ? 0 : coefficients[column];
    }

    /** Returns pⱼ as {@link #shortfall} sees it, which is zero for all that a ray's accuracy leaves in doubt. */
    double rayCoefficient(int column) {
        return Math.abs(coefficients[column]) <= Tolerances.RAY_CANCELLATION * termSizes[column]
                ? 0
                : coefficients[column];
    }

    double rounding(int column) {
        return SHORT_SUM_ROUNDING * termSizes[column];
    }

    /** Returns by how much the row falls short at best within the bounds, or zero if by no more than rounding. */
    public double shortfall(WeightBounds bounds) {
        RayCheck check = new RayCheck();
        Arrays.stream(constants).forEach(check::addConstant);
        for (int i = 0; i < bounds.size(); i++) {
            check.addVariable(coefficients[i], termSizes[i], bounds.lowest(i), bounds.highest(i));
        }
        return check.holds() ? check.shortfall() : 0;
    }

    /** Returns b − Σ pⱼxⱼ, less what its rounding can amount to. */
    public double leastShortfallAt(Values values) {
        double shortfall = 0;
        for (double constant : constants) {
            shortfall += constant - Tolerances.SUM_ROUNDING * Math.abs(constant);
        }
        for (int j = 0; j < values.size(); j++) {
            shortfall -= (coefficients[j] + Tolerances.SUM_ROUNDING * termSizes[j]) * values.get(j);
        }
        return shortfall;
    }
}
