package org.invloc.internal.sites.centres;

import org.invloc.api.Values;

/**
 * What a set must do for the clients.
 *
 * @param reach how near a site must be to cover a client
 * @param losses for each client what is missed if it is not covered, which is infinite if it must be
 * @param allowance how much may be missed in all
 */
record Needs(Reach reach, Values losses, double allowance) {
    /** Tells whether a site at some distance covers a client. Any nearer one then does too. */
    @FunctionalInterface
    interface Reach {
        boolean covers(int client, double distance);
    }

    /** Asks for every one of so many clients to be covered. */
    static Needs ofAll(int clients, Reach reach) {
        return new Needs(reach, Values.filled(clients, Double.POSITIVE_INFINITY), 0);
    }

    /** Asks for every client to be reached, at a weighted distance of no more than a level. */
    static Needs atLevel(double level, Values weights) {
        return ofAll(
                weights.size(),
                (client, distance) -> distance < Double.POSITIVE_INFINITY && weights.get(client) * distance <= level);
    }

    double lossAt(int client, double distance) {
        return reach.covers(client, distance) ? 0 : losses.get(client);
    }

    /** Takes each client's distance to its nearest site. */
    double missedAt(double[] distances) {
        double missed = 0;
        for (int client = 0; client < distances.length; client++) {
            missed += lossAt(client, distances[client]);
        }
        return missed;
    }

    boolean areMetAt(double[] distances) {
        return missedAt(distances) <= allowance;
    }
}
