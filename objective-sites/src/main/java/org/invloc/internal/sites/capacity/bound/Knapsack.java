package org.invloc.internal.sites.capacity.bound;

import java.util.Arrays;
import org.invloc.internal.numerics.IndexSort;

/** Items with positive profits, and the most profit that fits into some room. It can be cleared and filled again. */
final class Knapsack {
    private int[] items = new int[8];
    private double[] weights = new double[8];
    private double[] profits = new double[8];
    private double[] shares = new double[8];
    private int size;
    private double totalWeight;
    private double totalProfit;

    void clear() {
        size = 0;
        totalWeight = 0;
        totalProfit = 0;
    }

    void add(int item, double weight, double profit) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
            profits = Arrays.copyOf(profits, 2 * size);
            shares = new double[2 * size];
        }
        items[size] = item;
        weights[size] = weight;
        profits[size++] = profit;
        totalWeight += weight;
        totalProfit += profit;
    }

    int size() {
        return size;
    }

    int item(int entry) {
        return items[entry];
    }

    /** Returns how much of an entry the last packing took. */
    double share(int entry) {
        return shares[entry];
    }

    /**
     * Packs the items, and returns a profit that no packing exceeds. That is the packing's own, unless whole items make
     * the problem too hard.
     */
    double pack(double room, boolean whole) {
        Arrays.fill(shares, 0, size, 1);
        if (totalWeight <= room) {
            return totalProfit;
        }
        double[] keys = new double[size];
        Arrays.setAll(keys, entry -> weights[entry] / profits[entry]);
        int[] order = IndexSort.ascending(keys);
        double profit = 0;
        double left = room;
        int fitting = 0;
        for (; fitting < size && weights[order[fitting]] <= left; fitting++) {
            left -= weights[order[fitting]];
            profit += profits[order[fitting]];
        }
        if (fitting == size) {
            return profit;
        }
        for (int k = fitting; k < size; k++) {
            shares[order[k]] = 0;
        }
        if (whole) {
            return profit + new ExpandingCore(weights, profits, order, fitting).improve(left, shares);
        }
        shares[order[fitting]] = left / weights[order[fitting]];
        return profit + shares[order[fitting]] * profits[order[fitting]];
    }
}
