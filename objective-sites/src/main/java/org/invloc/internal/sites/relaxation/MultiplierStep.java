package org.invloc.internal.sites.relaxation;

import static org.invloc.internal.sites.relaxation.MedianBasis.NONE;

import java.util.Arrays;

/**
 * The ratio test of the {@link MedianSimplex}: moves the tight clients' multipliers along a direction until the basis
 * must change.
 *
 * <p>A multiplier stops at its cap, or at the cost of a site that is basic or open. It passes the costs of closed sites
 * without a pivot. That makes a closed site's gain convex in the length of the step, not linear, so the first gain to
 * reach zero is found by Newton's method, from the far end.
 */
final class MultiplierStep {
    /** A smaller rate is rounding, and would make the basis singular. */
    private static final double LEAST_PIVOT = 1e-7;

    private static final double ZERO = 1e-13;

    private final MedianBasis basis;
    private final CostLists lists;
    private final double[] multipliers;
    private final double[] gains;
    private final double[] rates;
    private final int[] moving;
    private final double[] speeds;
    private final double[] stops;
    private int movers;
    private double length;
    private int blockingRow;

    MultiplierStep(MedianBasis basis, double[] multipliers, double[] gains) {
        this.basis = basis;
        this.multipliers = multipliers;
        this.gains = gains;
        lists = basis.lists;
        rates = new double[gains.length];
        moving = new int[basis.clientOfRow.length];
        speeds = new double[moving.length];
        stops = new double[moving.length];
    }

    /**
     * Lets a column leave the basis, with its gain rising (sign 1) or falling (−1). Returns the length of the step, or
     * infinity if rounding has left nothing to end it; the basis is then spoilt.
     */
    double pivot(int column, int sign) {
        aim(basis.inverse.row(column), sign);
        int entering = shortenToFirstSite();
        if (length == Double.POSITIVE_INFINITY) {
            return length;
        }
        for (int k = 0; k < movers; k++) {
            boolean blocks = entering == NONE && basis.rowOfClient[moving[k]] == blockingRow;
            multipliers[moving[k]] = blocks ? stops[k] : multiplierAt(k, length);
        }
        for (int j = 0; j < gains.length; j++) {
            gains[j] += length * rates[j];
        }
        if (entering == NONE) {
            basis.drop(column, blockingRow);
        } else {
            basis.exchange(column, entering);
        }
        return length;
    }

    /** Finds the clients that move, the rate of each site's gain, and the first client to stop. */
    private void aim(double[] direction, int sign) {
        Arrays.fill(rates, sign * direction[0]);
        movers = 0;
        length = Double.POSITIVE_INFINITY;
        for (int row = 1; row < basis.size(); row++) {
            double speed = sign * direction[row];
            if (Math.abs(speed) < ZERO) {
                continue;
            }
            int client = basis.clientOfRow[row];
            int[] sites = lists.sites(client);
            for (int k = basis.front[client] - 1; k >= 0; k--) {
                rates[sites[k]] += speed;
            }
            double stop = speed > 0 ? stopAbove(client) : stopBelow(client);
            double room = Math.max(0, (stop - multipliers[client]) / speed);
            if (room < length && Math.abs(speed) > LEAST_PIVOT) {
                length = room;
                blockingRow = row;
            }
            moving[movers] = client;
            speeds[movers] = speed;
            stops[movers++] = stop;
        }
    }

    private double stopAbove(int client) {
        int[] sites = lists.sites(client);
        int end = lists.costs(client).length;
        int place = basis.front[client];
        while (place < end && !basis.carries(sites[place])) {
            place++;
        }
        return lists.costAt(client, place);
    }

    private double stopBelow(int client) {
        int[] sites = lists.sites(client);
        int place = basis.front[client] - 1;
        while (place > 0 && !basis.carries(sites[place])) {
            place--;
        }
        return lists.costAt(client, Math.max(0, place));
    }

    /** Shortens the step to where a free site's gain changes its sign, and returns that site if there is one. */
    private int shortenToFirstSite() {
        int entering = NONE;
        moveFronts(length);
        while (true) {
            double before = length;
            int first = NONE;
            for (int j = 0; j < gains.length; j++) {
                if (gains[j] + before * rates[j] > 0 == (basis.y[j] == 0) && canEnter(j)) {
                    double root = Math.max(0, -gains[j] / rates[j]);
                    if (root < length) {
                        length = root;
                        first = j;
                    }
                }
            }
            if (first == NONE) {
                return entering;
            }
            entering = first;
            if (!moveFronts(length)) {
                return entering;
            }
            if (!canEnter(entering)) {
                // Rounding put the root just before the kink that causes it.
                moveFronts(before);
                return entering;
            }
        }
    }

    private boolean canEnter(int site) {
        return basis.isFree(site)
                && basis.columnOfSite[site] == NONE
                && (basis.y[site] == 0 ? rates[site] : -rates[site]) > LEAST_PIVOT;
    }

    /** Sets the fronts for a step, so that gain + step · rate is right near it. Tells whether any front changed. */
    private boolean moveFronts(double step) {
        boolean changed = false;
        for (int k = 0; k < movers; k++) {
            int client = moving[k];
            int[] sites = lists.sites(client);
            double[] costs = lists.costs(client);
            double multiplier = multiplierAt(k, step);
            int front = basis.front[client];
            for (; front < costs.length && costs[front] < multiplier && !basis.carries(sites[front]); front++) {
                gains[sites[front]] += multipliers[client] - costs[front];
                rates[sites[front]] += speeds[k];
            }
            for (; front > 0 && costs[front - 1] > multiplier && !basis.carries(sites[front - 1]); front--) {
                gains[sites[front - 1]] -= multipliers[client] - costs[front - 1];
                rates[sites[front - 1]] -= speeds[k];
            }
            changed |= front != basis.front[client];
            basis.front[client] = front;
        }
        return changed;
    }

    private double multiplierAt(int mover, double step) {
        double free = multipliers[moving[mover]] + step * speeds[mover];
        return speeds[mover] > 0 ? Math.min(free, stops[mover]) : Math.max(free, stops[mover]);
    }
}
