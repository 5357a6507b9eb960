package org.invloc.internal.dual;

import java.util.BitSet;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/** The lower bound that multipliers prove, given weights under which every row with a multiplier is tight. */
final class Certificate {
    /** A price this near a breakpoint, against the terms that it is the sum of, is on it. */
    private static final double ROUNDING = 1e-13;

    /** A price this near a breakpoint, against the cost there, is slightly off. */
    private static final double SLIGHT = 2e-8;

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
        double[] prices = new double[Math.min(Program.BLOCK, clients.size())];
        int[] suspects = new int[prices.length];
        for (int first = 0; first < clients.size(); first += prices.length) {
            program.price(multipliers, first, prices);
            int count = screen(first, prices, suspects);
            for (int s = 0; s < count; s++) {
                addGains(suspects[s], prices[suspects[s] - first]);
            }
        }
    }

    /** Adds up a block's cost, and lists its clients whose weights are not the best at their prices. */
    private int screen(int first, double[] prices, int[] suspects) {
        int count = 0;
        double charges = 0;
        int end = Math.min(clients.size(), first + prices.length);
        for (int i = first; i < end; i++) {
            double rise = Signs.keep(Signs.mask(clients.costIncrease(i) - prices[i - first]), clients.maxIncrease(i));
            double fall = Signs.keep(Signs.mask(clients.costDecrease(i) + prices[i - first]), clients.maxDecrease(i));
            charges += ChangeCost.LINEAR.charge(clients, i, weights.get(i));
            if (clients.weight(i) + (rise - fall) != weights.get(i)) {
                suspects[count++] = i;
            }
        }
        cost += charges;
        return count;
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

    LowerBound bound() {
        return new LowerBound(cost, gains, slightShare);
    }

    /** Returns the clients who would gain by more than rounding. */
    BitSet mispriced() {
        return mispriced;
    }

    Outcome.Optimum optimum() {
        return new Outcome.Optimum(weights, multipliers, bound());
    }
}
