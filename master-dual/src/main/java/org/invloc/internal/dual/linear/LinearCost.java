package org.invloc.internal.dual.linear;

import java.util.List;
import org.invloc.api.Values;
import org.invloc.internal.dual.interior.InteriorSolver;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.sampling.SamplingSolver;

/**
 * Chooses how to solve a program under the linear cost.
 *
 * @param worthSampling the number of clients from which a program, or a part of it, is sampled
 */
public record LinearCost(int worthSampling) {
    public ProgramSolver solverFor(GroupedProgram program) {
        return program.groups().count() == 0
                ? withoutGroups(program.ungrouped())
                : new GroupDecomposition(program, this, List.of());
    }

    /** Completes multipliers of the rows with those of the groups, as a ray that proves as much as it can. O(kn). */
    public static Values completeRay(GroupedProgram program, Values ofRows) {
        return GroupPlan.farthestAlong(program, ofRows).multipliers();
    }

    ProgramSolver withoutGroups(MasterProgram program) {
        ProgramSolver simplex = new SamplingSolver(program, worthSampling);
        return InteriorSolver.suits(program) ? new InteriorSolver(program, simplex) : simplex;
    }
}
