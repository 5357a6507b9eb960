package org.invloc.internal.milp.linear;

import java.util.Optional;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Solves a linear program to rounding with a library that is accurate to only six or nine digits, by iterative
 * refinement (Gleixner, Steffy and Wolter).
 *
 * <p>Each step hands the library the {@link CorrectionProgram} that is still needed, magnified to about one. Most programs
 * take one step. Feasibility and optimality are judged here, and never taken from the library.
 */
final class IterativeRefinement {
    /** The share of the cost that may stay unproved. */
    static final double GAP = 1e-10;

    private static final int MOST_STEPS = 16;

    private IterativeRefinement() {}

    /** Returns the best estimate found whose violation is within {@link Tolerances#ROW_AIM}, if any. */
    static Optional<LpEstimate> solve(SparseProgram program, double[] start, TimedEngine engine) {
        LpEstimate current =
                new LpEstimate(program, start, new double[program.constraints().size()]);
        LpEstimate best = null;
        for (int step = 0; current != null; step++) {
            engine.checkDeadline();
            if (current.violation() <= Tolerances.ROW_AIM && (best == null || error(current) <= error(best))) {
                best = current;
            }
            if (step == MOST_STEPS || error(current) == 0) {
                break;
            }
            current = new CorrectionProgram(current).apply(engine).orElse(null);
        }
        return Optional.ofNullable(best);
    }

    private static double error(LpEstimate estimate) {
        double gap = estimate.gap();
        return estimate.violation() + (gap <= GAP * estimate.cost() ? 0 : gap / estimate.cost());
    }
}
