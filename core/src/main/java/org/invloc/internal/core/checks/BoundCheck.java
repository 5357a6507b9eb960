package org.invloc.internal.core.checks;

import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.api.Numbers;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;

/** Checks weights against their bounds. */
public final class BoundCheck {
    private BoundCheck() {}

    /** Returns the first client from the given one whose weight is out by more than a share of its size, or -1. */
    public static int firstBroken(Clients clients, Values weights, int from, double share) {
        double slack = Math.max(share, Tolerances.BOUND_ROUNDING);
        for (int i = from; i < weights.size(); i++) {
            double weight = weights.get(i);
            if (weight >= clients.lowest(i) && weight <= clients.highest(i) && weight <= Double.MAX_VALUE) {
                continue;
            }
            boolean within = weight >= 0
                    && weight <= Double.MAX_VALUE
                    && weight >= clients.lowest(i) - slack * clients.weight(i)
                    && weight <= clients.highest(i) * (1 + slack);
            if (!within) {
                return i;
            }
        }
        return -1;
    }

    /** Says which bound a client's weight breaks. */
    public static String describe(Clients clients, Values weights, int client) {
        boolean high = weights.get(client) > clients.highest(client);
        return Nouns.of(clients).in("client \"") + clients.id(client)
                + Nouns.of(clients).in("\" has the weight ") + Numbers.brief(weights.get(client), 15)
                + ", but may not " + (high ? "rise above " : "fall below ")
                + Numbers.brief(high ? clients.highest(client) : clients.lowest(client), 15);
    }
}
