package org.invloc.internal.dual.simplex;

import java.util.HashMap;
import java.util.Map;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Carries the balances of many tight rows from pivot to pivot, by the few weights that a pivot moves. Rounding piles up
 * that way, so they serve only to choose pivots, and every answer rests on fresh sums.
 */
final class CarriedBalances {
    /** With fewer rows or clients, fresh sums take little of a pivot's time. */
    private static final int MANY_ROWS = 8;

    private static final int MANY_CLIENTS = 1000;

    /** If more than one weight in so many has moved, a pass is quicker. */
    private static final int FEW_MOVED = 16;

    private static final int MOST_PIVOTS = 50;

    private final Vertex vertex;
    private final Basis basis;
    private final int size;
    private double[] seen = new double[0];
    private int[] moved = new int[0];
    private Map<Integer, ProgramRow.Balance> byRow = Map.of();
    private int pivots;

    CarriedBalances(Vertex vertex, Basis basis, int size) {
        this.vertex = vertex;
        this.basis = basis;
        this.size = size;
    }

    /** Tells whether the last balances were all summed afresh. */
    boolean areFresh() {
        return pivots == 0;
    }

    /** Makes the next balances fresh. */
    void forget() {
        byRow = Map.of();
    }

    /** Returns how each tight row stands under the vertex's weights. */
    ProgramRow.Balance[] ofTightRows() {
        int count = byRow.isEmpty() || pivots == MOST_PIVOTS ? size : listMoved();
        boolean carries = count <= size / FEW_MOVED && !byRow.isEmpty();
        pivots = carries ? pivots + 1 : 0;
        ProgramRow.Balance[] balances = new ProgramRow.Balance[basis.size()];
        for (int i = 0; i < balances.length; i++) {
            ProgramRow.Balance old = carries ? byRow.get(basis.rowIndex(i)) : null;
            balances[i] = old == null ? vertex.balance(basis.row(i)) : carried(old, basis.row(i), count);
        }
        keep(balances);
        return balances;
    }

    private int listMoved() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (vertex.weight(i) != seen[i]) {
                moved[count++] = i;
            }
        }
        return count;
    }

    /** A row that has lost most of its size would be left with the rounding of what it lost. */
    private ProgramRow.Balance carried(ProgramRow.Balance old, ProgramRow row, int count) {
        double sum = 0;
        double growth = 0;
        for (int k = 0; k < count; k++) {
            double change = vertex.weight(moved[k]) - seen[moved[k]];
            sum += row.coefficient(moved[k]) * change;
            growth += Math.abs(row.coefficient(moved[k])) * change;
        }
        return growth < -old.size() / 2 ? vertex.balance(row) : old.plus(new ProgramRow.Balance(-sum, growth));
    }

    private void keep(ProgramRow.Balance[] balances) {
        forget();
        if (balances.length >= MANY_ROWS && size >= MANY_CLIENTS) {
            if (seen.length == 0) {
                seen = new double[size];
                moved = new int[size];
            }
            vertex.copyWeights(seen);
            byRow = new HashMap<>();
            for (int i = 0; i < balances.length; i++) {
                byRow.put(basis.rowIndex(i), balances[i]);
            }
        }
    }
}
