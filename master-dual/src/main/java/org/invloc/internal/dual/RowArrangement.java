package org.invloc.internal.dual;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.dual.interior.InteriorSolver;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows that the loop gives into a {@link GroupedProgram}, and its answers back.
 *
 * <p>Equations that add up the weights of disjoint sets of clients become groups, whether they were given as groups or
 * by their coefficients. The clients are then put in the order of their groups. All other rows stay rows.
 */
final class RowArrangement {
    /** So few groups are quicker as ordinary rows, which spares putting the clients in order. */
    private static final int FEW_GROUPS = 4;

    /** A row that could be a group: its place among the rows, and its members. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Sum(int row, int[] members) {}

    private final GroupedProgram program;

    /** The clients in the order of their groups, unless there are no groups. */
    private final @Nullable ClientOrder sorted;

    /** The place among the given rows of each group, and then of each row of the program. */
    private final List<Integer> places = new ArrayList<>();

    RowArrangement(Clients clients, List<LinearRow> rows, Deadline deadline) {
        MasterProgram plain = new MasterProgram(clients, new ArrayList<>(), deadline);
        BitSet grouped = new BitSet();
        List<Sum> groups = disjointSums(rows, grouped, deadline);
        BitSet groupRows = new BitSet();
        if (groups.size() <= FEW_GROUPS) {
            sorted = null;
            program = new GroupedProgram(plain, GroupTotals.NONE);
        } else {
            List<int[]> order = new ArrayList<>();
            for (Sum group : groups) {
                order.add(group.members());
                places.add(group.row());
                groupRows.set(group.row());
            }
            grouped.flip(0, clients.size());
            order.add(grouped.stream().toArray());
            sorted = new ClientOrder(clients.size(), order);
            Clients arranged = sorted.arrange(clients);
            program = new GroupedProgram(plain.over(arranged), totals(groups, rows, arranged));
        }
        for (int r = groupRows.nextClearBit(0); r < rows.size(); r = groupRows.nextClearBit(r + 1)) {
            add(rows.get(r), r);
        }
    }

    /** Picks the smallest first, so that a row for the total of all does not keep the others out. */
    private static List<Sum> disjointSums(List<LinearRow> rows, BitSet grouped, Deadline deadline) {
        List<Sum> sums = new ArrayList<>();
        int equations = 0;
        for (LinearRow row : rows) {
            equations += row.relation() == LinearRow.Relation.EQUAL_TO ? 1 : 0;
        }
        for (int r = 0; r < rows.size() && equations > FEW_GROUPS; r++) {
            deadline.check();
            sums.add(new Sum(r, membersIfSum(rows.get(r))));
        }
        sums.sort(Comparator.comparingInt(sum -> sum.members().length));
        List<Sum> disjoint = new ArrayList<>();
        for (Sum sum : sums) {
            if (sum.members().length > 0 && markUnlessMarked(sum.members(), grouped)) {
                disjoint.add(sum);
            }
        }
        // Many equations are solved all together, so there is no use in taking only some of them apart.
        boolean givenAsGroups =
                disjoint.stream().anyMatch(sum -> rows.get(sum.row()).isGroup());
        return givenAsGroups || equations - disjoint.size() < InteriorSolver.MANY_EQUATIONS ? disjoint : List.of();
    }

    /** Marks all members if none is marked yet, and tells whether it did. */
    private static boolean markUnlessMarked(int[] members, BitSet marked) {
        for (int member : members) {
            if (marked.get(member)) {
                return false;
            }
        }
        for (int member : members) {
            marked.set(member);
        }
        return true;
    }

    /** Returns the clients whose weights an equation adds up, or none if it has a coefficient other than 0 and 1. */
    private static int[] membersIfSum(LinearRow row) {
        if (row.isGroup() || row.relation() != LinearRow.Relation.EQUAL_TO) {
            return row.members();
        }
        Values coefficients = row.coefficients();
        IntStream.Builder members = IntStream.builder();
        for (int i = 0; i < coefficients.size(); i++) {
            if (coefficients.get(i) == 1) {
                members.add(i);
            } else if (coefficients.get(i) != 0) {
                return new int[0];
            }
        }
        return members.build().toArray();
    }

    private static GroupTotals totals(List<Sum> groups, List<LinearRow> rows, Clients sortedClients) {
        int[] starts = new int[groups.size() + 1];
        double[] totals = new double[groups.size()];
        for (int g = 0; g < totals.length; g++) {
            starts[g + 1] = starts[g] + groups.get(g).members().length;
            totals[g] = rows.get(groups.get(g).row()).constant();
        }
        return GroupTotals.of(starts, totals, sortedClients);
    }

    GroupedProgram program() {
        return program;
    }

    /** Adds a row that comes after all given so far. */
    void add(LinearRow row) {
        add(row, places.size());
    }

    private void add(LinearRow row, int place) {
        ProgramRow given = ProgramRow.of(row);
        program.rows()
                .add(
                        sorted == null
                                ? given
                                : new ProgramRow(
                                        sorted.arrange(given.coefficients()),
                                        given.sign(),
                                        given.constant(),
                                        given.constantSize()));
        places.add(place);
    }

    /** Returns the program's weights in the order of the given clients. */
    Values weightsAsGiven(Values weights) {
        return sorted == null ? weights : sorted.restore(weights);
    }

    /** Returns the program's multipliers in the order of the given rows. */
    Values multipliersAsGiven(Values multipliers) {
        double[] given = new double[places.size()];
        for (int m = 0; m < multipliers.size(); m++) {
            given[places.get(m)] = multipliers.get(m);
        }
        return Values.owning(given);
    }
}
