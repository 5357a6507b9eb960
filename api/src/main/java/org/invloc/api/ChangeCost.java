package org.invloc.api;

import java.util.Collections;
import java.util.Locale;
import org.invloc.internal.api.passes.Chunks;

/** How the changes of single weights are priced and put together. Later releases may add more. */
public enum ChangeCost {
    /** The sum of each change times its price. */
    LINEAR,
    /** The sum of the prices of all weights that change, however little. */
    HAMMING,
    /** The largest single change times its price. */
    CHEBYSHEV,
    /** The sum of each squared change times its price, which spreads the change over many clients. */
    QUADRATIC;

    /** Returns the name that options and files use. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what giving one client a new weight costs. */
    public double charge(Clients clients, int client, double newWeight) {
        double change = newWeight - clients.weight(client);
        return switch (this) {
            case LINEAR, CHEBYSHEV -> linearCharge(clients, client, change);
            case HAMMING -> change == 0 ? 0 : change > 0 ? clients.costIncrease(client) : clients.costDecrease(client);
            case QUADRATIC -> Math.abs(change) * linearCharge(clients, client, change);
        };
    }

    private static double linearCharge(Clients clients, int client, double change) {
        // One of the two products is the charge and the other is zero; this form has no branch to mispredict.
        double rise = (Math.abs(change) + change) / 2;
        return rise * clients.costIncrease(client) + (rise - change) * clients.costDecrease(client);
    }

    /** Returns what giving all clients new weights costs. */
    public double total(Clients clients, Values newWeights) {
        return switch (this) {
            case CHEBYSHEV ->
                Collections.max(Chunks.map(clients.size(), (from, to) -> largestCharge(clients, newWeights, from, to)));
            case LINEAR, HAMMING, QUADRATIC ->
                Chunks.sum(clients.size(), (from, to) -> sumOfCharges(clients, newWeights, from, to));
        };
    }

    private double sumOfCharges(Clients clients, Values newWeights, int from, int to) {
        double total = 0;
        for (int i = from; i < to; i++) {
            total += charge(clients, i, newWeights.get(i));
        }
        return total;
    }

    private static double largestCharge(Clients clients, Values newWeights, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double charge = linearCharge(clients, i, newWeights.get(i) - clients.weight(i));
            // The test spares most calls of the slow Math.max, which is there to keep a NaN.
            if (!(charge <= largest)) {
                largest = Math.max(largest, charge);
            }
        }
        return largest;
    }
}
