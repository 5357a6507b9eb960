package org.invloc.internal.minimax.holders;

import org.invloc.api.Clients;

/** The least and the greatest value of each weight. The arrays are shared, and not changed once they are filled. */
final class WeightRanges {
    final double[] low;
    final double[] high;

    WeightRanges(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    /** Returns the clients' bounds, narrowed so that no change times its price exceeds a charge. */
    static WeightRanges affordable(Clients clients, double charge) {
        double[] low = new double[clients.size()];
        double[] high = new double[clients.size()];
        for (int i = 0; i < low.length; i++) {
            low[i] = Math.max(clients.lowest(i), clients.weight(i) - reach(charge, clients.costDecrease(i)));
            high[i] = Math.min(clients.highest(i), clients.weight(i) + reach(charge, clients.costIncrease(i)));
        }
        return new WeightRanges(low, high);
    }

    static WeightRanges of(Clients clients) {
        return affordable(clients, Double.POSITIVE_INFINITY);
    }

    private static double reach(double charge, double price) {
        return price == 0 ? Double.POSITIVE_INFINITY : charge / price;
    }

    double clamp(int client, double weight) {
        return weight > high[client] ? high[client] : weight < low[client] ? low[client] : weight;
    }
}
