package org.invloc.internal.core.wiring;

import com.google.inject.Inject;
import org.invloc.internal.core.checks.CheckedObjective;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.loop.RowGeneration;
import org.invloc.internal.core.planning.Plan;

/**
 * The parts that one plan's providers are injected into. All are stateless.
 *
 * @param plan the providers and what they agreed to
 * @param objective checks the data and the targets
 * @param subproblems opens forward problems
 * @param loop solves inverse problems
 */
public record SolverParts(
        Plan plan, CheckedObjective objective, CheckedSubproblem.Factory subproblems, RowGeneration loop) {
    /** For the injector. */
    @Inject
    public SolverParts {}
}
