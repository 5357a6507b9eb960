package org.invloc.internal.dual.program;

/** Solves one program, again and again as rows are added to it. */
public interface ProgramSolver {
    /** Returns the cheapest weights under all rows so far, or a proof that there are none. */
    ProgramAnswer solve();
}
