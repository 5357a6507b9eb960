package org.invloc.internal.numerics;

import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;

/**
 * The weights that a Chebyshev cost pays for: within the clients' bounds, no change times its price exceeds the cost.
 *
 * @param clients whose weights change
 * @param cost the most that one change may cost, which may be infinite
 */
public record CostBox(Clients clients, double cost) {
    /** A cost that was computed from a bound may miss it by this share, and a weight of zero must be exactly zero. */
    private static final double AT_BOUND = 1e-14;

    public double lowest(int client) {
        return clients.weight(client) - fall(client);
    }

    public double highest(int client) {
        return clients.weight(client) + rise(client);
    }

    public double rise(int client) {
        return reach(clients.costIncrease(client), clients.maxIncrease(client));
    }

    public double fall(int client) {
        return reach(clients.costDecrease(client), clients.maxDecrease(client));
    }

    /** Returns the largest change that has the sign of a reward. */
    public double farthestChange(int client, double reward) {
        return Math.copySign(reach(price(client, reward), bound(client, reward)), reward);
    }

    /** Returns the price of a change that has the sign of a reward. */
    public double price(int client, double reward) {
        return SignMasks.choose(SignMasks.mask(reward), clients.costDecrease(client), clients.costIncrease(client));
    }

    /** Returns the client's own bound on such a change. */
    public double bound(int client, double reward) {
        return SignMasks.choose(SignMasks.mask(reward), clients.maxDecrease(client), clients.maxIncrease(client));
    }

    /** Returns how far all weights together can fall. */
    public double totalFall() {
        return Chunks.sum(clients.size(), (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += fall(i);
            }
            return sum;
        });
    }

    /** Returns how far a weight can move one way, given that way's price and bound. */
    public double reach(double price, double bound) {
        double paidFor = cost / price; // Infinite or not a number for a free change.
        long bindsFirst = SignMasks.mask(paidFor - (1 - AT_BOUND) * bound) & SignMasks.mask(0 - price);
        return SignMasks.choose(bindsFirst, paidFor, bound);
    }

    /** Returns the clients with the box for their bounds. */
    public Clients asBounds() {
        return clients.toBuilder()
                .maxIncrease(column(this::rise))
                .maxDecrease(column(this::fall))
                .build();
    }

    private Values column(IntToDoubleFunction ofClient) {
        double[] column = new double[clients.size()];
        Chunks.run(column.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                column[i] = ofClient.applyAsDouble(i);
            }
        });
        return Values.owning(column);
    }
}
