package org.invloc.internal.dual.chebyshev;

import java.util.Arrays;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;

/** The rewards of a block of clients. Working them out for each pass is quicker than storing those of all clients. */
final class RewardBlock {
    private final GroupedProgram program;
    private final Values multipliers;
    private final double[] rewards;
    private final double[] sizes;
    private int first;

    /** Takes the multipliers of the groups and then of the rows. Rows that were added later have none. */
    RewardBlock(GroupedProgram program, Values multipliers) {
        this.program = program;
        this.multipliers = multipliers;
        rewards = new double[Math.min(Chunks.BLOCK, program.size())];
        sizes = new double[rewards.length];
    }

    /** Moves to the block that starts at a client, and returns its end, which is at most the given one. */
    int load(int from, int limit) {
        program.deadline().check();
        first = from;
        int to = Math.min(limit, from + rewards.length);
        Arrays.fill(rewards, 0);
        Arrays.fill(sizes, 0);
        GroupTotals groups = program.groups();
        for (int g = Math.max(0, groups.firstFrom(from) - 1); g < groups.count() && groups.start(g) < to; g++) {
            int start = Math.max(from, groups.start(g)) - from;
            int end = Math.max(start, Math.min(to, groups.end(g)) - from);
            Arrays.fill(rewards, start, end, multipliers.get(g));
            Arrays.fill(sizes, start, end, Math.abs(multipliers.get(g)));
        }
        for (int m = groups.count(); m < multipliers.size(); m++) {
            double multiplier = multipliers.get(m);
            if (multiplier != 0) {
                program.rows().get(m - groups.count()).addTo(from, multiplier, rewards, multiplier, sizes);
            }
        }
        return to;
    }

    double reward(int client) {
        return rewards[client - first];
    }

    /** Returns the sum of the absolute values of the reward's terms. */
    double size(int client) {
        return sizes[client - first];
    }
}
