package org.invloc.internal.dual.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;

/** Weights under which every group has its total. Clients in no group have the weight zero here, and cost nothing. */
final class GroupPlan {
    private final GroupedProgram program;
    private final Values weights;
    private final Values multipliers;
    private final double cost;
    private final List<ProgramRow.Balance> balances = new ArrayList<>();

    /** Takes the array over. The weights are the best at the given multipliers, of the groups and the rows. */
    private GroupPlan(GroupedProgram program, double[] weights, Values multipliers, double cost) {
        this.program = program;
        this.weights = Values.owning(weights);
        this.multipliers = multipliers;
        this.cost = cost;
    }

    /** Returns the plan with the least cost less rewards, at these multipliers of the rows. */
    static GroupPlan bestAt(GroupedProgram program, Values multipliers) {
        return respond(program, multipliers, 1);
    }

    /** Returns the plan with the greatest rewards along a ray, whatever it costs. */
    static GroupPlan farthestAlong(GroupedProgram program, Values ray) {
        return respond(program, ray, 0);
    }

    /** Returns the plan that lies in a solution, which is the best at the solution's multipliers. */
    static GroupPlan within(GroupedProgram program, ProgramAnswer.Optimum solution) {
        double[] weights = solution.weights().toArray();
        int members = program.groups().members();
        Arrays.fill(weights, members, weights.length, 0);
        return new GroupPlan(program, weights, solution.multipliers(), charges(program.clients(), weights, 0, members));
    }

    private static GroupPlan respond(GroupedProgram program, Values multipliers, double priceFactor) {
        GroupTotals groups = program.groups();
        double[] weights = new double[program.size()];
        double[] ofGroups = new double[groups.count()];
        List<Double> costs = Chunks.map(groups.members(), (from, to) -> {
            program.deadline().check();
            int first = groups.firstFrom(from);
            int end = groups.firstFrom(to);
            program.ungrouped().addRewards(multipliers, groups.start(first), groups.start(end), weights);
            GroupKnapsack knapsack = new GroupKnapsack(program, priceFactor);
            for (int group = first; group < end; group++) {
                ofGroups[group] = knapsack.solve(group, weights);
            }
            return charges(program.clients(), weights, groups.start(first), groups.start(end));
        });
        double cost = costs.stream().mapToDouble(Double::doubleValue).sum();
        return new GroupPlan(program, weights, GroupedProgram.join(ofGroups, multipliers), cost);
    }

    private static double charges(Clients clients, double[] weights, int from, int to) {
        double charges = 0;
        for (int i = from; i < to; i++) {
            charges += ChangeCost.LINEAR.charge(clients, i, weights[i]);
        }
        return charges;
    }

    Values weights() {
        return weights;
    }

    /** Returns the multipliers of the groups and the rows that it was made for. */
    Values multipliers() {
        return multipliers;
    }

    double cost() {
        return cost;
    }

    /** Returns how a row stands under this plan. */
    ProgramRow.Balance balance(int row) {
        while (balances.size() <= row) {
            program.deadline().check();
            balances.add(program.rows().get(balances.size()).balance(weights));
        }
        return balances.get(row);
    }
}
