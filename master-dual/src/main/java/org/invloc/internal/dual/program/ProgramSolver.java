package org.invloc.internal.dual.program;

import java.util.Optional;
import org.invloc.api.Values;

/** Solves one program, again and again as rows are added to it. */
public interface ProgramSolver {
    /** Returns the cheapest weights under all rows so far, or a proof that there are none. */
    ProgramAnswer solve();

    /**
     * Returns the multipliers that it had reached when a limit stopped it, which prove some lower bound. Those that are
     * missing at the end are zero.
     */
    Values multipliersSoFar();

    /**
     * Hands its state on to a solver for the same rows and prices under other bounds, if that saves work. Bounds that are
     * finite must stay so. This solver is then of no further use.
     */
    default Optional<ProgramSolver> continuedFor(MasterProgram rebounded) {
        return Optional.empty();
    }
}
