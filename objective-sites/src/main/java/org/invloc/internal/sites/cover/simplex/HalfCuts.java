package org.invloc.internal.sites.cover.simplex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Deadline;

/**
 * Finds cuts for whole columns: half the sum of some rows, with every coefficient and the limit rounded up. Three
 * clients of which no site covers all need two sites, where halves of three would do. The sums come from elimination
 * modulo two (Koster, Zymolka and Kutschka, Algorithmica 55, 2009).
 */
public final class HalfCuts {
    private static final double ZERO = 1e-6;

    /** Where rounding and the rows' slack together give away more than this, the cut is too shallow to pay. */
    private static final double MOST_WASTE = 0.9;

    private final BoxedProgram program;
    private final double[] values;
    private final double[] slacks;

    /** The columns that are not zero, the largest first. */
    private final int[] support;

    private final List<Combination> combinations = new ArrayList<>();

    /** The sets of rows that give a cut, each with a guess at its depth. */
    private final Map<BitSet, Double> found = new LinkedHashMap<>();

    private record Cut(SparseRow row, double depth) {}

    /** A sum of rows modulo two. */
    private static final class Combination {
        final BitSet rows = new BitSet();

        /** By their places in the support. */
        final BitSet oddColumns = new BitSet();

        boolean hasOddLimit;
        boolean isUsed;

        void add(Combination other) {
            rows.xor(other.rows);
            oddColumns.xor(other.oddColumns);
            hasOddLimit ^= other.hasOddLimit;
        }
    }

    private HalfCuts(BoxedProgram program, double[] values, int wholeColumns) {
        this.program = program;
        this.values = values;
        support = IntStream.range(0, wholeColumns)
                .filter(column -> values[column] > ZERO)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -values[column]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] places = new int[values.length];
        IntStream.range(0, support.length).forEach(place -> places[support[place]] = place);
        slacks = new double[program.rows().size()];
        for (int row = 0; row < slacks.length; row++) {
            SparseRow entries = program.entries(row);
            slacks[row] = entries.sum(values) - entries.lower();
            if (slacks[row] < MOST_WASTE && isWhole(entries, wholeColumns)) {
                Combination own = new Combination();
                own.rows.set(row);
                own.hasOddLimit = entries.lower() % 2 != 0;
                for (int k = 0; k < entries.size(); k++) {
                    if (values[entries.column(k)] > ZERO && entries.coefficient(k) % 2 != 0) {
                        own.oddColumns.set(places[entries.column(k)]);
                    }
                }
                combinations.add(own);
            }
        }
    }

    /** Returns the deepest cuts that a simplex's solution misses. Only so many of its first columns are whole. */
    public static List<NamedRow> missedBy(BoxedSimplex simplex, int wholeColumns, int most, Deadline deadline) {
        HalfCuts search = new HalfCuts(simplex.program(), simplex.values(), wholeColumns);
        for (int place = 0; place < search.support.length; place++) {
            deadline.check();
            search.eliminate(place);
        }
        return search.found.entrySet().stream()
                .sorted(Comparator.comparingDouble(guess -> -guess.getValue()))
                .limit(3L * most)
                .map(guess -> search.halved(guess.getKey()))
                .sorted(Comparator.comparingDouble(cut -> -cut.depth()))
                .limit(most)
                .map(cut -> NamedRow.of(NamedRow.Purpose.CUT, cut.row()))
                .toList();
    }

    private static boolean isWhole(SparseRow row, int wholeColumns) {
        for (int k = 0; k < row.size(); k++) {
            if (row.column(k) >= wholeColumns || row.coefficient(k) != Math.rint(row.coefficient(k))) {
                return false;
            }
        }
        return row.lower() == Math.rint(row.lower());
    }

    /** Makes a column even in all sums but one, which is the tightest and then the shortest. */
    private void eliminate(int place) {
        List<Combination> odd = new ArrayList<>();
        Combination pivot = null;
        double least = Double.POSITIVE_INFINITY;
        for (Combination sum : combinations) {
            if (sum.oddColumns.get(place)) {
                odd.add(sum);
                double price = sum.isUsed ? least : slackOf(sum) + ZERO * sum.rows.cardinality();
                if (price < least) {
                    least = price;
                    pivot = sum;
                }
            }
        }
        if (pivot == null || least > values[support[place]]) {
            return;
        }
        pivot.isUsed = true;
        odd.remove(pivot);
        for (Combination sum : odd) {
            sum.add(pivot);
            double waste = sum.hasOddLimit ? wasteOf(sum) : 1;
            if (waste < MOST_WASTE) {
                found.put((BitSet) sum.rows.clone(), (1 - waste) / sum.rows.cardinality());
            }
        }
    }

    private double slackOf(Combination sum) {
        double slack = 0;
        for (int row = sum.rows.nextSetBit(0); row >= 0; row = sum.rows.nextSetBit(row + 1)) {
            slack += slacks[row];
        }
        return slack;
    }

    private double wasteOf(Combination sum) {
        double waste = 0;
        BitSet odd = sum.oddColumns;
        for (int place = odd.nextSetBit(0); place >= 0 && waste < MOST_WASTE; place = odd.nextSetBit(place + 1)) {
            waste += values[support[place]];
        }
        return waste < MOST_WASTE ? waste + slackOf(sum) : waste;
    }

    private Cut halved(BitSet rows) {
        double[] coefficients = new double[values.length];
        double limit = 0;
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            program.addRow(row, 0.5, coefficients);
            limit += program.entries(row).lower() / 2;
        }
        SparseRow.Sum sum = new SparseRow.Sum();
        double squares = 0;
        for (int column = 0; column < coefficients.length; column++) {
            if (coefficients[column] != 0) {
                double coefficient = Math.ceil(coefficients[column]);
                sum.plus(coefficient, column);
                squares += coefficient * coefficient;
            }
        }
        SparseRow cut = sum.atLeast(Math.ceil(limit));
        return new Cut(cut, (cut.lower() - cut.sum(values)) / Math.sqrt(squares));
    }
}
