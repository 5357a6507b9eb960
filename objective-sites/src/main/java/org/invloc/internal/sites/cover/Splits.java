package org.invloc.internal.sites.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.sites.cover.simplex.BoxedSimplex;
import org.invloc.internal.sites.cover.simplex.NamedRow;

/**
 * Proposes ways to divide a node. Closing one site gains little where its neighbours cover nearly the same. So most
 * proposals ask whether two demands share a site, after Ryan and Foster.
 */
final class Splits {
    private static final double WHOLE = 1e-6;
    private static final int MOST = 40;

    private Splits() {}

    private record Pair(NamedRow one, NamedRow other, double mass, double promise) {}

    /** Returns at least one split, if any of so many first columns is undecided. */
    static List<Split> of(BoxedSimplex simplex, int sites) {
        List<Split> splits = new ArrayList<>(simplex.isOptimal() ? ofPairs(simplex) : List.of());
        IntStream.range(0, sites)
                .filter(column -> !simplex.isDecided(column))
                .mapToObj(column -> Split.ofColumn(column, simplex.value(column)))
                .sorted(Comparator.comparingDouble(split -> -evenness(split.mass())))
                .limit(Math.max(1, MOST - splits.size()))
                .forEach(splits::add);
        List<Split> fractional =
                splits.stream().filter(split -> evenness(split.mass()) > WHOLE).toList();
        return fractional.isEmpty() ? splits.subList(0, 1) : fractional;
    }

    private static double evenness(double mass) {
        return mass * (1 - mass);
    }

    /** Pairs each demand that binds with the one that promises most, by their multipliers and the mass that they share. */
    private static List<Split> ofPairs(BoxedSimplex simplex) {
        List<NamedRow> rows = simplex.program().rows();
        double[] values = simplex.values();
        int[] binding = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).purpose() == NamedRow.Purpose.COVER && simplex.multiplier(row) > WHOLE)
                .toArray();
        List<Pair> pairs = new ArrayList<>();
        for (int row : binding) {
            double[] masses = new double[rows.size()];
            SparseRow entries = rows.get(row).entries();
            for (int k = 0; k < entries.size(); k++) {
                if (values[entries.column(k)] > WHOLE) {
                    simplex.program().addColumn(entries.column(k), values[entries.column(k)], masses);
                }
            }
            int partner = row;
            double most = 0;
            for (int other : binding) {
                double promise = evenness(masses[other]) * simplex.multiplier(row) * simplex.multiplier(other);
                if (promise > most && other < row && evenness(masses[other]) > WHOLE) {
                    most = promise;
                    partner = other;
                }
            }
            if (most > 0) {
                pairs.add(new Pair(rows.get(row), rows.get(partner), masses[partner], most));
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.promise()))
                .limit(MOST)
                .map(pair -> shared(pair, simplex))
                .toList();
    }

    private static Split shared(Pair pair, BoxedSimplex simplex) {
        BitSet columns = undecided(pair.one().entries(), simplex);
        columns.and(undecided(pair.other().entries(), simplex));
        long name = (pair.one().name() + 1) * 0x9E3779B97F4A7C15L + pair.other().name();
        return new Split(name, columns, pair.mass());
    }

    private static BitSet undecided(SparseRow row, BoxedSimplex simplex) {
        BitSet columns = new BitSet();
        for (int k = 0; k < row.size(); k++) {
            columns.set(row.column(k), !simplex.isDecided(row.column(k)));
        }
        return columns;
    }
}
