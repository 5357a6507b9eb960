package org.invloc.internal.milp;

import java.util.Optional;

/**
 * Solves a linear program to rounding with a library that is accurate to only six or nine digits, by iterative
 * refinement (Gleixner, Steffy and Wolter).
 *
 * <p>Each step hands the library the {@link Correction} that is still needed, magnified to about one. Most programs
 * take one step. Feasibility and optimality are judged here, and never taken from the library.
 */
final class Refinement {
    /** The share of the cost that may stay unproved. */
    static final double GAP = 1e-10;

    private static final int MOST_STEPS = 16;

    private Refinement() {}

    /** Returns the best estimate found whose violation is {@linkplain Estimate#TOLERATED tolerated}, if any. */
    static Optional<Estimate> solve(Program program, double[] start, TimedEngine engine) {
        Estimate current =
                new Estimate(program, start, new double[program.constraints().size()]);
        Estimate best = null;
        for (int step = 0; current != null; step++) {
            engine.checkDeadline();
            if (current.violation() <= Estimate.TOLERATED && (best == null || error(current) <= error(best))) {
                best = current;
            }
            if (step == MOST_STEPS || error(current) == 0) {
                break;
            }
            current = new Correction(current).apply(engine).orElse(null);
        }
        return Optional.ofNullable(best);
    }

    private static double error(Estimate estimate) {
        double gap = estimate.gap();
        return estimate.violation() + (gap <= GAP * estimate.cost() ? 0 : gap / estimate.cost());
    }
}
