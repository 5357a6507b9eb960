package org.invloc.internal.dual.sampling;

import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.internal.dual.program.ClientSubset;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;

/** Makes a small copy of a program with many groups, from some whole groups and all the clients that are in none. */
public final class GroupSample {
    /** One group in this many is taken. */
    private static final int STRIDE = 24;

    /** Fewer groups say too little about the others. */
    private static final int FEWEST_GROUPS = 8;

    /** A sample with more than this share of the clients saves nothing. */
    private static final double LARGEST_SHARE = 0.15;

    private GroupSample() {}

    /** Tells whether a program has enough groups and clients for a sample. */
    public static boolean suits(GroupedProgram whole, int worthSampling) {
        return whole.groups().count() / STRIDE >= FEWEST_GROUPS && whole.size() / STRIDE >= worthSampling;
    }

    /** Returns the copy, which must make up its share of each row's shortfall, unless it would be of no use. */
    public static Optional<GroupedProgram> of(GroupedProgram whole, int worthSampling) {
        GroupTotals groups = whole.groups();
        int count = groups.count() / STRIDE;
        if (!suits(whole, worthSampling)) {
            return Optional.empty();
        }
        int[] starts = new int[count + 1];
        double[] totals = new double[count];
        IntStream.Builder members = IntStream.builder();
        for (int g = 0; g < count; g++) {
            int group = g * STRIDE + STRIDE / 2;
            IntStream.range(groups.start(group), groups.end(group)).forEach(members);
            starts[g + 1] = starts[g] + groups.end(group) - groups.start(group);
            totals[g] = groups.total(group, whole.clients());
        }
        if (starts[count] + whole.size() - groups.members() > LARGEST_SHARE * whole.size()) {
            return Optional.empty();
        }
        IntStream.range(groups.members(), whole.size()).forEach(members);
        ClientSubset subset =
                new ClientSubset(whole.ungrouped(), members.build().toArray());
        return Optional.of(new GroupedProgram(
                subset.withShareOfShortfalls((double) starts[count] / groups.members()),
                GroupTotals.of(starts, totals, subset.program().clients())));
    }
}
