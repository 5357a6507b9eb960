package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.internal.numerics.IndexSort;

/**
 * A facility location problem: {@linkplain SiteChoice choose sites} so that their opening costs and each client's least
 * cost add up to the least. Immutable.
 *
 * <p>Each client has a cap, which it pays if no cheaper site is open, and a list of the cheaper sites, cheapest first.
 * Every algorithm reads only the front of a list. A maximal cover is the case where all listed sites cost nothing.
 */
public final class CostLists {
    /** A change of each client's costs that never reverses the order of two. */
    @FunctionalInterface
    public interface CostMapping {
        double of(int client, double cost);
    }

    private final int[][] sites;
    private final double[][] costs;
    private final double[] caps;
    private final SiteChoice choice;

    private CostLists(int[][] sites, double[][] costs, double[] caps, SiteChoice choice) {
        this.sites = sites;
        this.costs = costs;
        this.caps = caps;
        this.choice = choice;
    }

    /**
     * Sorts each client's row of costs, in which infinity means that the site cannot serve it. Some site must, and no
     * set may be empty.
     */
    public static CostLists of(int clients, SiteChoice choice, IntFunction<double[]> rows) {
        int mostClosed = choice.quota().sites() - choice.quota().fewest();
        int[][] sites = new int[clients][];
        double[][] costs = new double[clients][];
        double[] caps = new double[clients];
        for (int i = 0; i < clients; i++) {
            double[] row = rows.apply(i);
            int[] order = IndexSort.ascending(row);
            // No client goes further than this.
            caps[i] = row[order[mostClosed]];
            int length = 0;
            while (row[order[length]] < caps[i]) {
                length++;
            }
            sites[i] = Arrays.copyOf(order, length);
            costs[i] = new double[length];
            for (int k = 0; k < length; k++) {
                costs[i][k] = row[order[k]];
            }
        }
        return new CostLists(sites, costs, caps, choice);
    }

    /** Returns the problem among the free sites, with a ceiling on each client's cap. The clients keep their numbers. */
    public CostLists restrictedTo(SiteStates states, IntToDoubleFunction ceilings) {
        int[] free = IntStream.range(0, siteCount()).filter(states::isFree).toArray();
        int[] renumbered = new int[siteCount()];
        for (int k = 0; k < free.length; k++) {
            renumbered[free[k]] = k;
        }
        int[][] newSites = new int[clients()][];
        double[][] newCosts = new double[clients()][];
        double[] newCaps = new double[clients()];
        int[] siteBuffer = new int[free.length];
        double[] costBuffer = new double[free.length];
        for (int i = 0; i < clients(); i++) {
            double cap = Math.min(caps[i], ceilings.applyAsDouble(i));
            int length = 0;
            for (int k = 0; k < costs[i].length && costs[i][k] < cap; k++) {
                if (states.isOpen(sites[i][k])) {
                    cap = costs[i][k];
                } else if (states.isFree(sites[i][k])) {
                    siteBuffer[length] = renumbered[sites[i][k]];
                    costBuffer[length++] = costs[i][k];
                }
            }
            while (length > 0 && costBuffer[length - 1] == cap) {
                length--;
            }
            newSites[i] = Arrays.copyOf(siteBuffer, length);
            newCosts[i] = Arrays.copyOf(costBuffer, length);
            newCaps[i] = cap;
        }
        return new CostLists(newSites, newCosts, newCaps, choice.restrictedTo(states, free));
    }

    /** Returns the problem with other costs for the clients, which takes no sorting. What is infinite stays so. */
    public CostLists mapped(CostMapping mapping) {
        double[][] newCosts = new double[clients()][];
        double[] newCaps = new double[clients()];
        for (int i = 0; i < clients(); i++) {
            newCaps[i] = caps[i] == Double.POSITIVE_INFINITY ? caps[i] : mapping.of(i, caps[i]);
            int length = costs[i].length;
            while (length > 0 && mapping.of(i, costs[i][length - 1]) >= newCaps[i]) {
                length--;
            }
            newCosts[i] = new double[length];
            for (int k = 0; k < length; k++) {
                newCosts[i][k] = mapping.of(i, costs[i][k]);
            }
        }
        return new CostLists(sites, newCosts, newCaps, choice);
    }

    /** Returns these lists and a last one, of the existing sites, which cost nothing and have no cap. */
    CostLists withListOfExisting() {
        int last = clients();
        CostLists longer = new CostLists(
                Arrays.copyOf(sites, last + 1), Arrays.copyOf(costs, last + 1), Arrays.copyOf(caps, last + 1), choice);
        longer.sites[last] = quota().existingSites();
        longer.costs[last] = new double[longer.sites[last].length];
        longer.caps[last] = Double.POSITIVE_INFINITY;
        return longer;
    }

    /**
     * Returns the problem under weights, where each client pays only what exceeds its least cost.
     *
     * @param weights a factor for each client's costs
     * @param penalty what a client pays for an infinite cost, even if it weighs nothing
     */
    public CostLists weighted(Values weights, double penalty) {
        double[][] newCosts = new double[clients()][];
        double[] newCaps = new double[clients()];
        for (int i = 0; i < clients(); i++) {
            double weight = weights.get(i);
            double least = least(i);
            newCaps[i] = caps[i] == Double.POSITIVE_INFINITY ? penalty : weight * (caps[i] - least);
            int length = costs[i].length;
            while (length > 0 && weight * (costs[i][length - 1] - least) >= newCaps[i]) {
                length--;
            }
            newCosts[i] = new double[length];
            for (int k = 0; k < length; k++) {
                newCosts[i][k] = weight * (costs[i][k] - least);
            }
        }
        return new CostLists(sites, newCosts, newCaps, choice.withoutSunkCost());
    }

    /** Returns a positive value above that of any set in the {@link #weighted} problem that pays no penalty. */
    public double valueWithoutPenalty(Values weights) {
        double sum = choice.costOfAll();
        for (int i = 0; i < clients(); i++) {
            double worst = caps[i] < Double.POSITIVE_INFINITY ? caps[i] : costs[i][costs[i].length - 1];
            sum += weights.get(i) * (worst - least(i));
        }
        return sum == 0 ? 1 : 2 * sum;
    }

    public int clients() {
        return caps.length;
    }

    public int siteCount() {
        return quota().sites();
    }

    public SiteChoice choice() {
        return choice;
    }

    public Quota quota() {
        return choice.quota();
    }

    /** Returns the client's sites, of which only as many count as it has costs. Do not write to the array. */
    public int[] sites(int client) {
        return sites[client];
    }

    /** Returns the client's costs, ascending and all below its cap. Do not write to the array. */
    public double[] costs(int client) {
        return costs[client];
    }

    public double cap(int client) {
        return caps[client];
    }

    /** Returns the cost at a place in the client's list, or its cap beyond the end. */
    public double costAt(int client, int place) {
        return place < costs[client].length ? costs[client][place] : caps[client];
    }

    public double least(int client) {
        return costAt(client, 0);
    }

    /** Returns the nearest number between the client's least cost and its cap, beyond which no multiplier helps. */
    double clamp(int client, double multiplier) {
        double least = least(client);
        return multiplier < least ? least : multiplier < caps[client] ? multiplier : caps[client];
    }

    /** Returns the first place in the client's list, from a given one on, that holds an open site, or else its end. */
    public int nextOpen(int client, int from, boolean[] open) {
        int[] list = sites[client];
        int end = costs[client].length;
        int place = from;
        while (place < end && !open[list[place]]) {
            place++;
        }
        return place;
    }

    /** Returns what these sites cost, and what all clients pay if they are open. */
    public double value(int[] set) {
        boolean[] open = flags(set);
        double sum = choice.cost(set);
        for (int i = 0; i < clients(); i++) {
            sum += costAt(i, nextOpen(i, 0, open));
        }
        return sum;
    }

    /** Returns for each site whether it is in the set. */
    public boolean[] flags(int[] set) {
        boolean[] open = new boolean[siteCount()];
        for (int site : set) {
            open[site] = true;
        }
        return open;
    }

    /** Tells whether each client pays the same at all its listed sites, as in a maximal cover. */
    public boolean isFlat() {
        return IntStream.range(0, clients()).allMatch(i -> least(i) == costAt(i, Math.max(0, costs[i].length - 1)));
    }

    /** Tells whether every set's value is a whole number. */
    public boolean isIntegral() {
        for (int i = 0; i < clients(); i++) {
            for (int k = 0; k <= costs[i].length; k++) {
                if (costAt(i, k) != Math.rint(costAt(i, k))) {
                    return false;
                }
            }
        }
        return choice.isIntegral();
    }
}
