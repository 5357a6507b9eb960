package org.invloc.internal.sites.cover;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.program.SparseRow;

/**
 * Some demands that may be missed, with one column for the share of their weight that is. That share is convex in the
 * sites' columns, so its tangents stand in for a row and a column for each demand (Cordeau, Furini and Ljubić, European
 * Journal of Operational Research 275, 2019).
 */
final class DemandGroup {
    private final int column;
    private final double weight;
    private final double[] shares;

    /** The columns of the sites that cover any of the demands, rising. */
    private final int[] sites;

    /** For each demand the places of its own among those. */
    private final int[][] covering;

    /** Takes each demand's weight, and the columns of its sites. */
    DemandGroup(int column, double[] weights, List<int[]> columns) {
        this.column = column;
        weight = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(own -> own / weight).toArray();
        sites = columns.stream().flatMapToInt(IntStream::of).distinct().sorted().toArray();
        covering = columns.stream()
                .map(own -> IntStream.of(own)
                        .map(site -> Arrays.binarySearch(sites, site))
                        .toArray())
                .toArray(int[][]::new);
    }

    double weight() {
        return weight;
    }

    /** Returns the row that is exact where the columns have these values, and holds everywhere. */
    SparseRow tangentAt(IntToDoubleFunction values) {
        double[] coefficients = new double[sites.length];
        double open = 0;
        for (int demand = 0; demand < shares.length; demand++) {
            double covered = 0;
            for (int site : covering[demand]) {
                covered += values.applyAsDouble(sites[site]);
            }
            if (covered < 1) {
                open += shares[demand];
                for (int site : covering[demand]) {
                    coefficients[site] += shares[demand];
                }
            }
        }
        SparseRow.Sum sum = new SparseRow.Sum().plus(1, column);
        for (int site = 0; site < sites.length; site++) {
            sum.plus(coefficients[site], sites[site]);
        }
        return sum.atLeast(open);
    }
}
