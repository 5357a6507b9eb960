package org.invloc.internal.sites.capacity.bound;

import java.util.ArrayList;
import java.util.List;

/**
 * Improves a greedy packing of whole items by dynamic programming on an expanding core (Pisinger, Operations Research
 * 45, 1997). It tries to add and to remove items in turn, outward from the first that did not fit, and keeps the
 * packings that no other dominates and whose bound beats the best.
 */
final class ExpandingCore {
    /** Items of nearly equal worth pose a subset-sum problem, whose bound is near its optimum anyway. */
    private static final int MOST_PACKINGS = 200;

    /** A change to the greedy packing, with a bit for each item of the core that goes in or out. */
    private record Packing(double weight, double profit, long flips) {}

    private final double[] weights;
    private final double[] profits;
    private final int[] order;
    private final int[] core = new int[Long.SIZE];
    private int coreSize;
    private int nextIn;
    private int nextOut;
    private Packing best = new Packing(0, 0, 0);

    /** Starts from the items in order of falling profit for their weight, of which the first so many are packed. */
    ExpandingCore(double[] weights, double[] profits, int[] order, int packed) {
        this.weights = weights;
        this.profits = profits;
        this.order = order;
        nextIn = packed;
        nextOut = packed - 1;
    }

    /** Changes the shares to the best packing found, and returns a gain that none exceeds. */
    double improve(double room, double[] shares) {
        double critical = worth(nextIn);
        List<Packing> packings = List.of(best);
        boolean adds = true;
        while (!packings.isEmpty()
                && packings.size() <= MOST_PACKINGS
                && coreSize < core.length
                && (nextIn < order.length || nextOut >= 0)) {
            adds = nextOut < 0 || (nextIn < order.length && !adds);
            int item = order[adds ? nextIn++ : nextOut--];
            if (critical * room - Math.abs(profits[item] - critical * weights[item]) > best.profit) {
                int sign = adds ? 1 : -1;
                packings =
                        merged(packings, new Packing(sign * weights[item], sign * profits[item], 1L << coreSize), room);
                core[coreSize++] = item;
            }
        }
        for (int k = 0; k < coreSize; k++) {
            shares[core[k]] = (best.flips >>> k & 1) == 0 ? shares[core[k]] : 1 - shares[core[k]];
        }
        double gain = best.profit;
        for (Packing packing : packings) {
            gain = Math.max(gain, bound(packing.weight, packing.profit, room));
        }
        return gain;
    }

    /** Returns the packings with and without one more flip that are worth keeping, by rising weight. */
    private List<Packing> merged(List<Packing> packings, Packing flip, double room) {
        List<Packing> merged = new ArrayList<>(2 * packings.size());
        double richest = Double.NEGATIVE_INFINITY;
        for (int plain = 0, flipped = 0; plain < packings.size() || flipped < packings.size(); ) {
            Packing next;
            if (flipped == packings.size()
                    || (plain < packings.size()
                            && packings.get(plain).weight <= packings.get(flipped).weight + flip.weight)) {
                next = packings.get(plain++);
            } else {
                Packing from = packings.get(flipped++);
                next = new Packing(from.weight + flip.weight, from.profit + flip.profit, from.flips | flip.flips);
            }
            if (next.profit > richest) {
                richest = next.profit;
                best = next.weight <= room && next.profit > best.profit ? next : best;
                if (bound(next.weight, next.profit, room) > best.profit) {
                    merged.add(next);
                }
            }
        }
        return merged;
    }

    /** Fills the room left, or makes room, at the worth of the next item outside the core. */
    private double bound(double weight, double profit, double room) {
        if (weight <= room) {
            return nextIn < order.length ? profit + (room - weight) * worth(nextIn) : profit;
        }
        return nextOut >= 0 ? profit - (weight - room) * worth(nextOut) : Double.NEGATIVE_INFINITY;
    }

    private double worth(int rank) {
        return profits[order[rank]] / weights[order[rank]];
    }
}
