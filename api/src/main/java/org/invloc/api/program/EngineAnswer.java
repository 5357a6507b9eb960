package org.invloc.api.program;

import org.invloc.api.Values;

/** What a library says about a program. */
public sealed interface EngineAnswer {
    /**
     * It found the optimum.
     *
     * @param values one for each column
     * @param duals for a linear program, how fast the cost rises with each constraint's limit; otherwise none
     * @param bound for a mixed-integer program, a cost that it proved cannot be undercut
     */
    record Optimum(Values values, Values duals, double bound) implements EngineAnswer {}

    /** It searched to the end, and found nothing that satisfies the constraints. */
    record Infeasible() implements EngineAnswer {}

    /**
     * It gave up.
     *
     * @param status the library's word for what happened
     */
    record Failure(String status) implements EngineAnswer {}
}
