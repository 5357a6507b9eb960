package org.invloc.internal.sites.median;

import org.invloc.api.Values;

/** What clients pay at a distance under weights, above the least that any set lets them pay. */
final class ClientCosts {
    private final CostMapping terms;
    private final Values weights;
    private final double[] least;

    /** Takes the distance to each client's nearest site, at which its term must be finite. */
    ClientCosts(CostMapping terms, Values weights, double[] nearest) {
        this.terms = terms;
        this.weights = weights;
        least = new double[nearest.length];
        for (int i = 0; i < least.length; i++) {
            least[i] = terms.of(i, nearest[i]);
        }
    }

    /** Returns the cost. An infinite term stays so, even if the client weighs nothing. */
    double at(int client, double distance) {
        double term = terms.of(client, distance);
        return term == Double.POSITIVE_INFINITY ? term : weights.get(client) * (term - least[client]);
    }

    /** Tells whether the client pays more at some greater distance that has a way. */
    boolean risesBeyond(int client, double distance) {
        return at(client, distance) < at(client, Double.MAX_VALUE);
    }

    double weight(int client) {
        return weights.get(client);
    }
}
