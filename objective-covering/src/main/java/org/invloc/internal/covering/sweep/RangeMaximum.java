package org.invloc.internal.covering.sweep;

/**
 * Numbers that start at zero, with their maximum kept while amounts are added to ranges of them, in O(log n) each.
 *
 * <p>The leaves of a binary tree hold the differences of neighbours, so the maximum is the greatest prefix sum.
 */
final class RangeMaximum {
    private final int leaves;
    private final long[] sum;
    private final long[] greatestPrefix;

    RangeMaximum(int size) {
        leaves = 2 * Integer.highestOneBit(size);
        sum = new long[2 * leaves];
        greatestPrefix = new long[2 * leaves];
    }

    /** Adds to the places from first to last, both included. */
    void add(int first, int last, long amount) {
        addFrom(first, amount);
        addFrom(last + 1, -amount);
    }

    long maximum() {
        return greatestPrefix[1];
    }

    /** Returns the first place that holds the maximum. */
    int placeOfMaximum() {
        int node = 1;
        while (node < leaves) {
            node = greatestPrefix[2 * node] == greatestPrefix[node] ? 2 * node : 2 * node + 1;
        }
        return node - leaves;
    }

    private void addFrom(int place, long amount) {
        int leaf = leaves + place;
        sum[leaf] += amount;
        greatestPrefix[leaf] = sum[leaf];
        for (int node = leaf / 2; node >= 1; node /= 2) {
            int left = 2 * node;
            sum[node] = sum[left] + sum[left + 1];
            greatestPrefix[node] = Math.max(greatestPrefix[left], sum[left] + greatestPrefix[left + 1]);
        }
    }
}
