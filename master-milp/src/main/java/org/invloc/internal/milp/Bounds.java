package org.invloc.internal.milp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;

/** The least and the greatest value of each weight, which may be narrower than the clients allow. Immutable. */
final class Bounds {
    private final double[] lowest;
    private final double[] highest;

    Bounds(int size, IntToDoubleFunction lowest, IntToDoubleFunction highest) {
        this.lowest = new double[size];
        this.highest = new double[size];
        Arrays.setAll(this.lowest, lowest);
        Arrays.setAll(this.highest, highest);
    }

    static Bounds of(Clients clients) {
        return new Bounds(clients.size(), clients::lowest, clients::highest);
    }

    int size() {
        return lowest.length;
    }

    double lowest(int client) {
        return lowest[client];
    }

    double highest(int client) {
        return highest[client];
    }

    /** Returns the bound that a pull of this sign heads for. */
    double towards(int client, double pull) {
        return pull > 0 ? highest[client] : lowest[client];
    }

    /** Returns these bounds, narrowed so that no single change times its price exceeds the charge. */
    Bounds affordable(Clients clients, double charge) {
        return new Bounds(
                size(),
                i -> Math.max(lowest[i], clients.weight(i) - reach(charge, clients.costDecrease(i))),
                i -> Math.min(highest[i], clients.weight(i) + reach(charge, clients.costIncrease(i))));
    }

    private static double reach(double charge, double price) {
        return price == 0 ? Double.POSITIVE_INFINITY : charge / price;
    }
}
