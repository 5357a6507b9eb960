package org.invloc.internal.minimax.level;

import org.invloc.api.Clients;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
import org.invloc.internal.numerics.IndexSort;

/**
 * The levels that can be best, from the highest down, and what lowering every client to each of them costs: R(z).
 *
 * <p>For given holders the whole cost is convex and piecewise linear in the level. So the best level is the floor, some
 * client's weighted distance today, or the most that some client can reach; and none above today's highest.
 */
final class LoweringCosts {
    private final double floor;
    private final double[] levels;
    private final double[] costs;
    private int count;

    LoweringCosts(TargetSurroundings around) {
        Clients clients = around.clients();
        double highestLowest = 0;
        double ceiling = 0;
        for (int i = 0; i < clients.size(); i++) {
            highestLowest = Math.max(highestLowest, clients.lowest(i) * around.distance(i));
            ceiling = Math.max(ceiling, clients.weight(i) * around.distance(i));
        }
        floor = highestLowest;
        levels = new double[2 * clients.size() + 1];
        costs = new double[levels.length];
        tabulate(around, ceiling);
    }

    private void tabulate(TargetSurroundings around, double ceiling) {
        Clients clients = around.clients();
        double[] bends = new double[levels.length];
        double[] rates = new double[levels.length];
        int size = 0;
        bends[size++] = floor;
        for (int i = 0; i < clients.size(); i++) {
            double today = clients.weight(i) * around.distance(i);
            double reach = clients.highest(i) * around.distance(i);
            if (today > floor) {
                rates[size] = clients.costDecrease(i) / around.distance(i);
                bends[size++] = today;
            }
            if (reach > floor && reach < ceiling) {
                bends[size++] = reach;
            }
        }
        accumulate(bends, rates, IndexSort.ascending(bends, size));
    }

    /** Sums from the top, in terms that are never negative, so nothing cancels. */
    private void accumulate(double[] bends, double[] rates, int[] order) {
        double rate = 0;
        levels[count++] = bends[order[order.length - 1]];
        for (int rank = order.length - 1; rank >= 0; rank--) {
            double level = bends[order[rank]];
            if (level < levels[count - 1]) {
                costs[count] = costs[count - 1] + rate * (levels[count - 1] - level);
                levels[count++] = level;
            }
            rate += rates[order[rank]];
        }
    }

    /** Returns the least level that the bounds allow, which is the last. */
    double floor() {
        return floor;
    }

    int count() {
        return count;
    }

    double level(int rank) {
        return levels[rank];
    }

    double cost(int rank) {
        return costs[rank];
    }
}
