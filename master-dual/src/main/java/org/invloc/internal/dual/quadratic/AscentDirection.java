package org.invloc.internal.dual.quadratic;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.dual.algebra.DenseVectors;
import org.invloc.internal.dual.algebra.PivotedCholesky;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * A change of the active rows' multipliers along which the dual function grows.
 *
 * @param changes one for each row of the program, such that a step of one is a good first guess
 */
record AscentDirection(Values changes) {
    /** Dependent rows that disagree by this share of their size agree. */
    private static final double AGREE = 2e-12;

    /**
     * Returns Newton's direction, unless some active rows depend on each other among the clients between their bounds,
     * and disagree. The dual is then linear along their combination, until a client leaves its bound or a multiplier
     * reaches zero, so that combination is the direction.
     */
    static AscentDirection at(
            GroupedProgram program,
            DualPoint point,
            List<Integer> active,
            double[][] curvature,
            IntToDoubleFunction rowSize) {
        List<ProgramRow> rows = active.stream().map(program.rows()::get).toList();
        double[] shortfalls = active.stream()
                .mapToDouble(row -> point.balanceOf(row).shortfall())
                .toArray();
        PivotedCholesky hessian = new PivotedCholesky(curvature, program.deadline());
        double[] flat = null;
        double worst = AGREE;
        for (double[] vector : hessian.nullVectors()) {
            double size = 0;
            for (int a = 0; a < vector.length; a++) {
                size += Math.abs(vector[a]) * rowSize.applyAsDouble(active.get(a));
            }
            double disagreement = Math.abs(DenseVectors.dot(vector, shortfalls, vector.length)) / size;
            if (disagreement > worst) {
                worst = disagreement;
                flat = vector;
            }
        }
        double[] direction = flat == null ? hessian.solve(shortfalls) : flat;
        double scale = flat == null
                ? 1
                : DenseVectors.dot(flat, shortfalls, flat.length) / greatestCurvature(program, point, rows, flat);
        double[] changes = new double[program.rows().size()];
        for (int a = 0; a < direction.length; a++) {
            changes[active.get(a)] = scale * direction[a];
        }
        return new AscentDirection(Values.owning(changes));
    }

    /** Returns a curvature that the dual cannot exceed along a direction, so that the step it gives is never too long. */
    private static double greatestCurvature(
            GroupedProgram program, DualPoint point, List<ProgramRow> rows, double[] direction) {
        double[] rates = new double[program.size()];
        double[] sizes = new double[program.size()];
        for (int a = 0; a < direction.length; a++) {
            rows.get(a).addTo(0, direction[a], rates, direction[a], sizes);
        }
        double curvature = 0;
        for (int i = 0; i < rates.length; i++) {
            double rate = Math.abs(rates[i]) + Ties.rounding(sizes[i]);
            curvature += point.greatestSensitivity(i) * rate * rate;
        }
        return curvature;
    }

    /** Returns how fast the dual function grows along it at a point. */
    double slopeAt(DualPoint point) {
        double slope = 0;
        for (int r = 0; r < changes.size(); r++) {
            slope += changes.get(r) == 0
                    ? 0
                    : changes.get(r) * point.balanceOf(r).shortfall();
        }
        return slope;
    }

    /** Returns the step at which an inequality's multiplier reaches zero, which is infinite if it never does. */
    double stepToZero(ProgramRow row, int index, DualPoint from) {
        return row.sign() * changes.get(index) < 0
                ? Math.max(0, -from.multiplier(index) / changes.get(index))
                : Double.POSITIVE_INFINITY;
    }
}
