package org.invloc.internal.dual.program;

import java.util.Arrays;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;

/** The program that is left when only some clients are free to change, and the others are fixed at given weights. */
public final class RestrictedProgram {
    private final ClientSubset subset;
    private final double[] fixedWeights;
    private final GroupedProgram program;

    /**
     * Restricts the rows so far. A group without free clients is dropped, so it must have its total already.
     *
     * @param free rising, and at least one
     * @param weights one for each client of the whole program; this takes the array over
     */
    public RestrictedProgram(GroupedProgram whole, int[] free, double[] weights) {
        subset = new ClientSubset(whole.ungrouped(), free);
        fixedWeights = weights;
        for (int client : free) {
            weights[client] = whole.clients().weight(client);
        }
        program = new GroupedProgram(subset.program(), remainingTotals(whole, free));
        for (int client : free) {
            weights[client] = 0;
        }
        subset.addNewRows(weights);
    }

    private GroupTotals remainingTotals(GroupedProgram whole, int[] free) {
        GroupTotals groups = whole.groups();
        int most = Math.min(groups.count(), free.length);
        int[] starts = new int[most + 1];
        double[] changes = new double[most];
        double[] sizes = new double[most];
        int count = 0;
        int next = 0;
        for (int group = 0; group < groups.count(); group++) {
            while (next < free.length && free[next] < groups.end(group)) {
                next++;
            }
            if (next > starts[count]) {
                double change = groups.change(group);
                for (int i = groups.start(group); i < groups.end(group); i++) {
                    change -= fixedWeights[i] - whole.clients().weight(i);
                }
                sizes[count] = groups.size(group);
                changes[count] = Math.abs(change) <= Ties.rounding(sizes[count]) ? 0 : change;
                starts[++count] = next;
            }
        }
        return new GroupTotals(
                Arrays.copyOf(starts, count + 1), Arrays.copyOf(changes, count), Arrays.copyOf(sizes, count));
    }

    /** Returns the program over the free clients. */
    public GroupedProgram program() {
        return program;
    }

    /** Returns the weights of all clients, given those of the free ones. Each call overwrites the last one's array. */
    public double[] completed(Values freeWeights) {
        subset.place(freeWeights, fixedWeights);
        return fixedWeights;
    }
}
