package org.invloc.internal.dual.linear;

import java.util.BitSet;
import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;

/**
 * The clients whose weights are still in doubt, because good plans disagree on them. With the others fixed they make a
 * smaller program of the same kind. Clients in no group are always among them.
 */
final class DisputedClients {
    private final GroupedProgram program;
    private final BitSet disputed = new BitSet();

    /** Starts from the clients on whom these plans disagree. */
    DisputedClients(GroupedProgram program, List<GroupPlan> plans) {
        this.program = program;
        Values base = plans.get(0).weights();
        long[] words = new long[program.size() / Long.SIZE + 1];
        for (GroupPlan plan : plans.subList(1, plans.size())) {
            Values other = plan.weights();
            Chunks.run(program.size(), (from, to) -> markDifferences(base, other, from, to, words));
        }
        disputed.or(BitSet.valueOf(words));
        disputed.set(program.groups().members(), program.size());
    }

    /** Chunks start at multiples of 64, so no two of them write to one word. */
    private static void markDifferences(Values one, Values other, int from, int to, long[] words) {
        for (int i = from; i < to; i++) {
            words[i >>> 6] |= SignMasks.mask(0 - Math.abs(one.get(i) - other.get(i))) & (1L << i);
        }
    }

    /** Returns their share among the clients in groups. */
    double share() {
        int members = program.groups().members();
        return (double) (disputed.cardinality() - (program.size() - members)) / members;
    }

    int[] toArray() {
        return disputed.stream().toArray();
    }

    /**
     * Compares weights with the best plan at their multipliers. Where a group would gain by that plan, the members that
     * differ become disputed.
     *
     * @return what all groups would gain, which is the gap between the weights' cost and the dual bound
     */
    double challenge(double[] weights, GroupPlan best) {
        GroupTotals groups = program.groups();
        Values ofRows = program.ofRows(best.multipliers());
        double gains = 0;
        for (int group = 0; group < groups.count(); group++) {
            double gain = 0;
            for (int i = groups.start(group); i < groups.end(group); i++) {
                if (weights[i] != best.weights().get(i)) {
                    gain += gain(
                            i,
                            weights[i],
                            best.weights().get(i),
                            ofRows,
                            best.multipliers().get(group));
                }
            }
            for (int i = groups.start(group); gain > 0 && i < groups.end(group); i++) {
                disputed.set(i, disputed.get(i) || weights[i] != best.weights().get(i));
            }
            gains += gain;
        }
        return gains;
    }

    private double gain(int client, double weight, double bestWeight, Values ofRows, double ofGroup) {
        double reward = ofGroup;
        double size = Math.abs(ofGroup);
        for (int r = 0; r < ofRows.size(); r++) {
            double term = ofRows.get(r) * program.rows().get(r).coefficient(client);
            reward += term;
            size += Math.abs(term);
        }
        double charge = ChangeCost.LINEAR.charge(program.clients(), client, weight);
        double bestCharge = ChangeCost.LINEAR.charge(program.clients(), client, bestWeight);
        double rounding = Ties.rounding(size * (weight + bestWeight) + charge + bestCharge);
        return Math.max(0, reward * (bestWeight - weight) - (bestCharge - charge) - rounding);
    }
}
