package org.invloc.internal.dual;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Finds how far the multipliers should move along an edge: the long-step, or bound-flipping, ratio test.
 *
 * <p>As they move, clients' prices pass breakpoints. Each such client goes to its next stop, which removes some of the
 * leaving variable's excess. The breakpoint at which the excess is used up enters the basis. It is a weighted quantile,
 * found in O(n) without sorting. The slack of a tight inequality has one breakpoint, which cannot be passed, where
 * its multiplier reaches zero.
 */
final class RatioTest {
    private final Clients costs;
    private final Basis basis;
    private final Vertex vertex;
    private final WeightedSelection selection = new WeightedSelection();
    private final double[] prices;
    private final double[] rates;
    private final double[] rateSizes;

    // The breakpoints ahead: how far off each is, how much excess passing it removes, and whose it is.
    private long[] steps = new long[0];
    private double[] reliefs = new double[0];
    private int[] owners = new int[0];
    private int count;

    RatioTest(Clients costs, Basis basis, Vertex vertex) {
        this.costs = costs;
        this.basis = basis;
        this.vertex = vertex;
        prices = new double[costs.size()];
        rates = new double[costs.size()];
        rateSizes = new double[costs.size()];
    }

    /** Lists the breakpoints along an edge. A leaving client must be at the stop that it leaves for. */
    void look(double[] multipliers, double[] edge, Pricing.Leaving leaving, Deadline deadline) {
        int room = 2 * prices.length + basis.size() + 1;
        if (steps.length < room) {
            steps = new long[room + 64];
            reliefs = new double[steps.length];
            owners = new int[steps.length];
        }
        computePrices(multipliers, edge, deadline);
        for (int j = 0; j < basis.size(); j++) {
            if (basis.variable(j) >= 0) {
                rates[basis.variable(j)] = j == leaving.position() ? leaving.sign() : 0;
                rateSizes[basis.variable(j)] = 0;
            }
        }
        count = listClients();
        for (int i = 0; i < edge.length; i++) {
            if (basis.row(i).sign() * edge[i] < 0) {
                put(count++, -multipliers[i] / edge[i], Double.POSITIVE_INFINITY, ~i);
            }
        }
    }

    private void computePrices(double[] multipliers, double[] edge, Deadline deadline) {
        Arrays.fill(prices, 0);
        Arrays.fill(rates, 0);
        Arrays.fill(rateSizes, 0);
        for (int i = 0; i < edge.length; i++) {
            deadline.check();
            addRow(basis.row(i).coefficients(), multipliers[i], edge[i]);
        }
    }

    private void addRow(Values coefficients, double multiplier, double change) {
        for (int i = 0; i < prices.length; i++) {
            double coefficient = coefficients.get(i);
            prices[i] += multiplier * coefficient;
            rates[i] += change * coefficient;
            rateSizes[i] += Math.abs(change * coefficient);
        }
    }

    /** Writes both breakpoints of each client and keeps those ahead, since a branch here is a coin toss. */
    private int listClients() {
        int listed = 0;
        for (int i = 0; i < prices.length; i++) {
            double speed = Math.abs(rates[i]);
            if (speed > Program.CANCELLED * rateSizes[i] + Double.MIN_NORMAL) {
                double perPrice = 1 / rates[i];
                int falling = (int) (Double.doubleToRawLongBits(rates[i]) >>> 63);
                int stop = vertex.stop(i);
                put(listed, (-costs.costDecrease(i) - prices[i]) * perPrice, speed * costs.maxDecrease(i), i);
                listed += isBelow(stop, Vertex.TODAY) ^ falling;
                put(listed, (costs.costIncrease(i) - prices[i]) * perPrice, speed * costs.maxIncrease(i), i);
                listed += isBelow(stop, Vertex.HIGHEST) ^ falling;
            }
        }
        return listed;
    }

    private static int isBelow(int stop, int other) {
        return (stop - other) >>> 31;
    }

    private void put(int breakpoint, double step, double relief, int owner) {
        steps[breakpoint] = WeightedSelection.key(step);
        reliefs[breakpoint] = relief;
        owners[breakpoint] = owner;
    }

    /** Returns the breakpoint that uses up the excess, or the last one if none does, or -1 if none removes any. */
    int select(double excess) {
        return selection.select(steps, reliefs, count, excess);
    }

    /** Tells whether passing every breakpoint removes at least this much. */
    boolean canRemove(double excess) {
        double left = excess;
        for (int b = 0; b < count && left > 0; b++) {
            left -= reliefs[b];
        }
        return left <= 0;
    }

    /** Moves every client whose breakpoint comes before this one to its next stop. */
    void passAllBefore(int chosen) {
        long step = steps[chosen];
        for (int b = 0; b < count; b++) {
            if (steps[b] <= step && (steps[b] < step || b < chosen)) {
                vertex.move(owners[b], rates[owners[b]] > 0 ? 1 : -1);
            }
        }
    }

    /** Returns the variable whose breakpoint this is. */
    int variable(int breakpoint) {
        return owners[breakpoint] >= 0 ? owners[breakpoint] : ~basis.rowIndex(~owners[breakpoint]);
    }

    /** Returns how fast the price of the breakpoint's variable changes along the edge. */
    double rate(int breakpoint, double[] edge) {
        return owners[breakpoint] >= 0 ? rates[owners[breakpoint]] : -edge[~owners[breakpoint]];
    }
}
