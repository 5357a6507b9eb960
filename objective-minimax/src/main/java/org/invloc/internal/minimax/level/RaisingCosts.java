package org.invloc.internal.minimax.level;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.internal.minimax.geometry.HolderSweep;
import org.invloc.internal.minimax.geometry.TargetSurroundings;

/** What raising the cheapest holders to a level costs: T(z). Each level takes one {@link HolderSweep}. */
final class RaisingCosts {
    private final HolderSweep sweep;
    private final double[] today;
    private final double[] reach;
    private final double[] rate;
    private final double[] prices;

    RaisingCosts(TargetSurroundings around, double floor) {
        Clients clients = around.clients();
        sweep = new HolderSweep(around);
        today = new double[sweep.candidates()];
        reach = new double[today.length];
        rate = new double[today.length];
        prices = new double[today.length];
        for (int candidate = 0; candidate < today.length; candidate++) {
            int client = sweep.client(candidate);
            today[candidate] = clients.weight(client) * around.distance(client);
            // A possible holder falls short of the floor only by a tie.
            reach[candidate] = Math.max(floor, clients.highest(client) * around.distance(client));
            rate[candidate] = clients.costIncrease(client) / around.distance(client);
        }
    }

    /** Returns T(level), which is infinite if no holders can reach the level, and never falls as the level rises. */
    double cost(double level) {
        return costAsSeenFrom(level, level);
    }

    /**
     * Returns what T(level) would be if each client's price went on along its tangent at a lower level. That is at most
     * T, and concave in the level.
     */
    double costAsSeenFrom(double base, double level) {
        return cheapest(base, level).price();
    }

    /** Returns the cheapest holders at a level that some can reach. */
    List<Integer> holders(double level) {
        return cheapest(level, level).clients();
    }

    private HolderSweep.Holders cheapest(double base, double level) {
        for (int candidate = 0; candidate < prices.length; candidate++) {
            double price = today[candidate] > base ? 0 : rate[candidate] * (level - today[candidate]);
            prices[candidate] = base > reach[candidate] ? Double.POSITIVE_INFINITY : price;
        }
        return sweep.cheapest(prices);
    }
}
