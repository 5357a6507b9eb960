package org.invloc.internal.dual.quadratic;

import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.linear.LinearCost;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;

/**
 * Makes weights satisfy the rows by the least sum of corrections. Newton's method gets a weight only to the last place of
 * today's, which is too coarse for one that shrinks a millionfold or must be exactly zero.
 */
final class WeightRepair {
    private WeightRepair() {}

    /** Returns the corrected weights, or a ray if no weights satisfy the rows. Its bound is for the corrections. */
    static ProgramAnswer of(GroupedProgram program, Values weights, LinearCost linear) {
        Clients clients = program.clients();
        int size = clients.size();
        Clients moved = Clients.builder(size)
                .weights(weights)
                .maxIncrease(Values.generate(size, i -> clients.highest(i) - weights.get(i)))
                .maxDecrease(Values.generate(size, i -> weights.get(i) - clients.lowest(i)))
                .build();
        ProgramAnswer answer = linear.solverFor(new GroupedProgram(
                        new MasterProgram(moved, program.rows(), program.deadline()),
                        program.groups().rebased(clients, moved)))
                .solve();
        if (answer instanceof ProgramAnswer.Optimum found) {
            Values within = Values.generate(
                    size,
                    i -> Math.max(
                            clients.lowest(i),
                            Math.min(clients.highest(i), found.weights().get(i))));
            return new ProgramAnswer.Optimum(within, found.multipliers(), found.bound());
        }
        return answer;
    }
}
