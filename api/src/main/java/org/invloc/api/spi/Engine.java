package org.invloc.api.spi;

import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;

/** A library that solves plain programs. It prints nothing, and gives the same answer to the same program. */
public interface Engine {
    /** Tells whether its answers to programs with integers can be trusted. If not, it gets only linear ones. */
    boolean takesIntegers();

    /**
     * Solves one program. It runs on a thread of its own, which nobody waits for long once the work is cancelled.
     *
     * @param cancellation where to say how the library can be stopped
     */
    EngineAnswer solve(SparseProgram program, Cancellation cancellation);
}
