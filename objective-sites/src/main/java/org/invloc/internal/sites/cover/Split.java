package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.List;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.sites.cover.simplex.BoxedSimplex;
import org.invloc.internal.sites.cover.simplex.NamedRow;

/**
 * Divides the covers into those that have none of some columns, and those that have at least one.
 *
 * @param name by which it is known again in other nodes
 * @param columns none of which is decided
 * @param mass their sum in the relaxation
 */
record Split(long name, BitSet columns, double mass) {
    static final int NONE_OPEN = 0;
    static final int SOME_OPEN = 1;

    static Split ofColumn(int column, double value) {
        BitSet columns = new BitSet();
        columns.set(column);
        return new Split(-1L - column, columns, value);
    }

    void impose(int side, BoxedSimplex simplex) {
        if (side == NONE_OPEN || columns.cardinality() == 1) {
            columns.stream().forEach(column -> simplex.decide(column, side));
        } else {
            SparseRow.Sum sum = new SparseRow.Sum();
            columns.stream().forEach(column -> sum.plus(1, column));
            simplex.add(List.of(new NamedRow(name, NamedRow.Purpose.COVER, sum.atLeast(1))));
        }
    }
}
