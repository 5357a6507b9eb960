package org.invloc.internal.dual;

import org.invloc.api.Clients;

/** The cheapest weight for a client at a given price. */
final class BestResponse {
    private BestResponse() {}

    /** Returns the client's highest weight, lowest or today's, without a branch that would be mispredicted. */
    static double weight(Clients clients, int client, double price) {
        double rise = ifNegative(clients.costIncrease(client) - price, clients.maxIncrease(client));
        double fall = ifNegative(clients.costDecrease(client) + price, clients.maxDecrease(client));
        return clients.weight(client) - (fall - rise);
    }

    private static double ifNegative(double test, double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & (Double.doubleToRawLongBits(test) >> 63));
    }
}
