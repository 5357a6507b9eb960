package org.invloc.internal.sites.cover.simplex;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.program.SparseRow;
import org.jspecify.annotations.Nullable;

/**
 * How the basic columns of a simplex follow the rows that bind. Each such row has a vector with an entry for each basic
 * column, so rows that do not bind cost nothing. A copy shares the vectors until it changes them.
 */
final class BasisInverse {
    static final int NONE = -1;

    /** A smaller entry is taken for zero. */
    private static final double NOISE = 1e-12;

    private static final int SPARE_SLOTS = 16;

    /** The vectors by rows, and in them the columns by slots. What lies past a vector's end is zero. */
    private double[] @Nullable [] vectors;

    private final BitSet ownVectors = new BitSet();
    private final int[] slotOf;
    private final int[] columnAt;
    private int slots;

    /** Starts from the basis in which no row binds. */
    BasisInverse(int columns, int rows) {
        vectors = new double[rows][];
        slotOf = new int[columns];
        columnAt = new int[columns + 1];
        Arrays.fill(slotOf, NONE);
        Arrays.fill(columnAt, NONE);
    }

    /** The other must not change any more. */
    BasisInverse(BasisInverse other) {
        vectors = other.vectors.clone();
        slotOf = other.slotOf.clone();
        columnAt = other.columnAt.clone();
        slots = other.slots;
    }

    /** Follows a change of the rows, given for each its old number, or none. Those that bind must stay. */
    void renumber(int[] oldRows) {
        double[] @Nullable [] before = vectors;
        BitSet ownBefore = (BitSet) ownVectors.clone();
        vectors = new double[oldRows.length][];
        ownVectors.clear();
        for (int row = 0; row < oldRows.length; row++) {
            if (oldRows[row] != NONE) {
                vectors[row] = before[oldRows[row]];
                ownVectors.set(row, ownBefore.get(oldRows[row]));
            }
        }
    }

    /** Returns about how many numbers it holds. */
    long size() {
        return (long) slots * slots;
    }

    int slots() {
        return slots;
    }

    /** Returns the basic column in a slot, or none. */
    int columnAt(int slot) {
        return columnAt[slot];
    }

    /** Returns how a sum of columns follows each row. */
    double[] ratesOf(SparseRow sum) {
        int[] places = new int[sum.size()];
        double[] factors = new double[sum.size()];
        int count = 0;
        for (int k = 0; k < sum.size(); k++) {
            places[count] = slotOf[sum.column(k)];
            factors[count] = sum.coefficient(k);
            count += places[count] == NONE ? 0 : 1;
        }
        double[] rates = new double[vectors.length];
        for (int row = 0; row < rates.length; row++) {
            double[] vector = vectors[row];
            if (vector != null) {
                double rate = 0;
                for (int k = 0; k < count; k++) {
                    rate += places[k] < vector.length ? factors[k] * vector[places[k]] : 0;
                }
                rates[row] = Math.abs(rate) > NOISE ? rate : 0;
            }
        }
        return rates;
    }

    /** Returns by slots how the basic columns move, if the rows that bind move by so much. It has one spare slot. */
    double[] times(double[] byRow) {
        double[] product = new double[slots + 1];
        for (int row = 0; row < byRow.length; row++) {
            double[] vector = vectors[row];
            if (vector != null && byRow[row] != 0) {
                add(byRow[row], vector, product);
            }
        }
        return product;
    }

    /** Makes a column basic, and returns its slot. */
    int admit(int column) {
        int slot = 0;
        while (columnAt[slot] != NONE) {
            slot++;
        }
        slots = Math.max(slots, slot + 1);
        columnAt[slot] = column;
        slotOf[column] = slot;
        return slot;
    }

    /**
     * Makes a basic variable stay where it is, whatever the rows do.
     *
     * @param rates how it has followed each row
     * @param direction by slots, the move of the columns that raises it by one
     * @param variable a column, or a row that is numbered after the columns
     * @return what {@link #times} gave for the rates before
     */
    double[] hold(double[] rates, double[] direction, int variable) {
        double[] product = new double[direction.length];
        int freed = variable < slotOf.length ? slotOf[variable] : NONE;
        for (int row = 0; row < rates.length; row++) {
            double[] vector = vectors[row];
            if (vector != null && (rates[row] != 0 || (freed != NONE && freed < vector.length && vector[freed] != 0))) {
                if (!ownVectors.get(row) || vector.length < slots) {
                    vector = Arrays.copyOf(vector, slots + SPARE_SLOTS);
                    vectors[row] = vector;
                    ownVectors.set(row);
                }
                add(rates[row], vector, product);
                add(-rates[row], direction, vector);
                if (freed != NONE) {
                    vector[freed] = 0;
                }
            }
        }
        return product;
    }

    /** Takes a variable that is held out of the basis, for one that enters. It takes over the direction. */
    void exchange(int leaving, int entering, double[] direction) {
        int columns = slotOf.length;
        if (leaving < columns) {
            columnAt[slotOf[leaving]] = NONE;
            slotOf[leaving] = NONE;
        } else {
            vectors[leaving - columns] = direction;
            ownVectors.set(leaving - columns);
        }
        if (entering >= columns) {
            vectors[entering - columns] = null;
            ownVectors.clear(entering - columns);
        }
    }

    private static void add(double factor, double[] from, double[] to) {
        int length = Math.min(from.length, to.length);
        for (int k = 0; k < length; k++) {
            to[k] += factor * from[k];
        }
    }
}
