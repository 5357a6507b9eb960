package org.invloc.internal.minimax.holders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;

/** Disjoint groups of clients, each of which keeps the sum that its weights have today. */
public final class KeptTotals {
    private final Clients clients;
    private final List<int[]> groups = new ArrayList<>();
    private final BitSet grouped = new BitSet();

    public KeptTotals(Clients clients) {
        this.clients = clients;
    }

    /** Adds a group, given as the request promised. */
    public void add(LinearRow row) {
        int[] members =
                row.isGroup() ? row.members() : IntStream.range(0, row.size()).toArray();
        boolean keepsTotal = row.relation() == LinearRow.Relation.EQUAL_TO
                && row.violation(clients.weights()) <= Tolerances.ROW_AIM
                && (row.isGroup() || row.coefficients().equals(Values.filled(row.size(), 1)));
        if (!keepsTotal || Arrays.stream(members).anyMatch(grouped::get)) {
            throw new IllegalArgumentException("It takes only the kept totals of disjoint groups, but got " + row);
        }
        Arrays.stream(members).forEach(grouped::set);
        groups.add(members);
    }

    /** Returns each group's members. The arrays are shared. */
    List<int[]> groups() {
        return List.copyOf(groups);
    }
}
