package org.invloc.internal.dual.program;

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
}
