package org.invloc.internal.dual.linear;

import org.invloc.api.Values;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramSolver;

/** Solves a program with few groups by giving each an ordinary row. */
final class GroupsAsRows implements ProgramSolver {
    /** Up to this product of the clients and the square of the groups, the simplex takes a few milliseconds. */
    private static final double LITTLE_WORK = 1e6;

    /** The most coefficients that the groups' rows may have, which take 128 MB. */
    private static final double MOST_COEFFICIENTS = 1.6e7;

    private final GroupedProgram program;
    private final MasterProgram dense;
    private final ProgramSolver solver;

    GroupsAsRows(GroupedProgram program, LinearCost cost) {
        this.program = program;
        dense = program.withGroupsAsRows();
        solver = cost.withoutGroups(dense);
    }

    /** Tells whether this beats column generation, whose rounds grow about as the square of the rows that are tight. */
    static boolean suits(GroupedProgram program, int tightRows) {
        double groups = program.groups().count();
        double tight = Math.max(tightRows, program.ungrouped().equations());
        return groups * groups * program.size() <= LITTLE_WORK
                || (groups <= tight * tight && groups * program.size() <= MOST_COEFFICIENTS);
    }

    @Override
    public ProgramAnswer solve() {
        int known = dense.rows().size() - program.groups().count();
        dense.rows().addAll(program.rows().subList(known, program.rows().size()));
        return solver.solve();
    }

    @Override
    public Values multipliersSoFar() {
        return solver.multipliersSoFar();
    }
}
