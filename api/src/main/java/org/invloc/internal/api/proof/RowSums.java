package org.invloc.internal.api.proof;

import java.util.List;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;

/** Each linear row's sum under some weights, and the size of its terms, added up block by block. */
final class RowSums implements Tally {
    private final List<LinearRow> rows;
    private final int[] dense;
    private final Values weights;
    private final double[] sums;
    private final double[] sizes;

    /** Starts the sums of the rows with these indices, none of them a group. */
    RowSums(List<LinearRow> rows, int[] dense, Values weights) {
        this.weights = weights;
        this.rows = rows;
        this.dense = dense;
        sums = new double[dense.length];
        sizes = new double[dense.length];
    }

    @Override
    public void add(int from, int to) {
        for (int k = 0; k < dense.length; k++) {
            add(k, rows.get(dense[k]).coefficients(), from, to);
        }
    }

    /** Two sums side by side, since each addition must wait for the one before it. */
    private void add(int k, Values row, int from, int to) {
        double even = 0;
        double odd = 0;
        double evenSize = 0;
        double oddSize = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            double first = row.get(i) * weights.get(i);
            double second = row.get(i + 1) * weights.get(i + 1);
            even += first;
            odd += second;
            evenSize += Math.abs(first);
            oddSize += Math.abs(second);
        }
        double last = i < to ? row.get(i) * weights.get(i) : 0;
        sums[k] += even + odd + last;
        sizes[k] += evenSize + oddSize + Math.abs(last);
    }

    /** Adds these sums to arrays with a place for every row. */
    void addTo(double[] allSums, double[] allSizes) {
        for (int k = 0; k < dense.length; k++) {
            allSums[dense[k]] += sums[k];
            allSizes[dense[k]] += sizes[k];
        }
    }
}
