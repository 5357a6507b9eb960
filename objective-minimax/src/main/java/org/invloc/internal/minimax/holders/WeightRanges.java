package org.invloc.internal.minimax.holders;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.internal.numerics.CostBox;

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
        CostBox box = new CostBox(clients, charge);
        Arrays.setAll(low, box::lowest);
        Arrays.setAll(high, box::highest);
        return new WeightRanges(low, high);
    }

    static WeightRanges of(Clients clients) {
        return affordable(clients, Double.POSITIVE_INFINITY);
    }

    double clamp(int client, double weight) {
        return weight > high[client] ? high[client] : weight < low[client] ? low[client] : weight;
    }
}
