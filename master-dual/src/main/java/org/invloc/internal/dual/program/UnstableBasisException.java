package org.invloc.internal.dual.program;

/** The simplex ran out of pivots or into a singular basis, in every way that it has of solving a program. */
public final class UnstableBasisException extends RuntimeException {
    public UnstableBasisException(MasterProgram program) {
        super("The simplex found no stable basis for " + program.rows().size() + " rows.");
    }
}
