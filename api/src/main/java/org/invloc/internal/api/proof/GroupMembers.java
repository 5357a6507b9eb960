package org.invloc.internal.api.proof;

import java.util.List;
import org.invloc.api.LinearRow;

/**
 * Visits the members of the rows that are groups, a stretch of clients at a time. Members may lie all over the file, and
 * one whole group after another would fetch each from memory by itself.
 */
final class GroupMembers {
    /** The numbers of so many clients stay in the processor's second cache. */
    private static final int STRETCH = 1 << 15;

    /** With very many groups the stretches grow, so that each has about this many members of a group. */
    private static final int MEMBERS_PER_VISIT = 8;

    /** Work on the members of one row, from one place in their array to before another. */
    interface Visitor {
        void visit(int row, int[] members, int from, int to);
    }

    private final int[][] members;
    private final int clients;

    GroupMembers(List<LinearRow> rows) {
        members = new int[rows.size()][];
        for (int r = 0; r < members.length; r++) {
            members[r] = rows.get(r).members();
        }
        clients = rows.isEmpty() ? 0 : rows.get(0).size();
    }

    /** Shows the visitor every member once, and those of one row in their order. */
    void forEach(Visitor visitor) {
        long stretch = Math.max(STRETCH, (long) MEMBERS_PER_VISIT * members.length);
        int[] visited = new int[members.length];
        for (long first = 0; first < clients; first += stretch) {
            for (int r = 0; r < members.length; r++) {
                int[] ofRow = members[r];
                int end = visited[r];
                while (end < ofRow.length && ofRow[end] < first + stretch) {
                    end++;
                }
                if (end > visited[r]) {
                    visitor.visit(r, ofRow, visited[r], end);
                    visited[r] = end;
                }
            }
        }
    }
}
