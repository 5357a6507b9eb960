package org.invloc.internal.dual;

import java.util.BitSet;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * The lower bound that multipliers prove, given weights under which every row with a multiplier is tight.
 *
 * <p>The bound is the dual function's value. It is computed as the cost less what each client would gain by taking its
 * best weight at its price, because the usual sum cancels badly when the cost is tiny against the weights. Gains from
 * prices that are only slightly off are bounded together, so an unlimited weight does not make them infinite: the
 * weights are optimal for costs that differ by a share s, so no others save more than 2s of the cost.
 */
final class Certificate {
    /** A price this near a breakpoint, against the terms that it is the sum of, is on it. */
    private static final double ROUNDING = 1e-13;

    /** A price this near a breakpoint, against the cost there, is slightly off. */
    private static final double SLIGHT = 2e-8;

    /** This many prices stay in the processor's first cache. */
    private static final int BLOCK = 1024;

    private final Program program;
    private final Clients clients;
    private final Values weights;
    private final Values multipliers;
    private final BitSet mispriced = new BitSet();
    private double cost;
    private double gains;
    private double slightShare;

    Certificate(Program program, Values weights, Values multipliers) {
        this.program = program;
        this.weights = weights;
        this.multipliers = multipliers;
        clients = program.clients();
        double[] prices = new double[Math.min(BLOCK, clients.size())];
        for (int first = 0; first < clients.size(); first += BLOCK) {
            program.price(multipliers, first, prices);
            examine(first, prices);
        }
    }

    private void examine(int first, double[] prices) {
        double charges = 0;
        int end = Math.min(clients.size(), first + prices.length);
        for (int i = first; i < end; i++) {
            charges += ChangeCost.LINEAR.charge(clients, i, weights.get(i));
            if (BestResponse.weight(clients, i, prices[i - first]) != weights.get(i)) {
                addGains(i, prices[i - first]);
            }
        }
        cost += charges;
    }

    private void addGains(int client, double price) {
        double size = 0;
        for (int row = 0; row < multipliers.size(); row++) {
            size += Math.abs(multipliers.get(row) * program.row(row).coefficient(client));
        }
        double above = Math.max(weights.get(client), clients.weight(client));
        double below = Math.min(weights.get(client), clients.weight(client));
        double increase = clients.costIncrease(client);
        double decrease = clients.costDecrease(client);
        double rounding = ROUNDING * size;
        addGain(client, price - increase - rounding, clients.highest(client) - above, increase);
        addGain(client, increase - price - rounding, above - clients.weight(client), increase);
        addGain(client, price + decrease - rounding, clients.weight(client) - below, decrease);
        addGain(client, -decrease - price - rounding, below - clients.lowest(client), decrease);
    }

    private void addGain(int client, double perUnit, double units, double unitCost) {
        if (units > 0 && !(perUnit <= 0)) {
            mispriced.set(client);
            if (perUnit <= SLIGHT * unitCost) {
                slightShare = Math.max(slightShare, perUnit / unitCost);
            } else {
                gains += perUnit * units;
            }
        }
    }

    private double lowerBound() {
        double bound = cost - 2 * slightShare * cost - gains;
        return bound > 0 ? bound : 0;
    }

    /** Tells whether the bound misses the cost by at most this share of it. */
    boolean isWithin(double share) {
        return cost - lowerBound() <= share * cost;
    }

    /** Returns the clients whose weights are not the best at their prices. */
    BitSet mispriced() {
        return mispriced;
    }

    Outcome.Optimum optimum() {
        return new Outcome.Optimum(weights, multipliers, lowerBound());
    }
}
