package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A facility location problem: {@linkplain SiteChoice choose sites} so that their opening costs and each client's least
 * cost add up to the least. Immutable.
 *
 * <p>Each client has a cap, which it pays if no cheaper site is open, and a list of the cheaper sites, cheapest first.
 * Every algorithm reads only the front of a list. A maximal cover is the case where all listed sites cost nothing.
 */
public final class CostLists {
    private final int[][] sites;
    private final double[][] costs;
    private final double[] caps;
    private final SiteChoice choice;
    private final double[] leasts;
    private final long pairs;
    private @Nullable SiteColumns columns;

    /** Takes the arrays over. A client's costs ascend, and none is above its cap. */
    public CostLists(int[][] sites, double[][] costs, double[] caps, SiteChoice choice) {
        this(
                sites,
                costs,
                caps,
                new double[caps.length],
                choice,
                Arrays.stream(sites).mapToLong(list -> list.length).sum());
        Arrays.setAll(leasts, client -> costAt(client, 0));
    }

    private CostLists(int[][] sites, double[][] costs, double[] caps, double[] leasts, SiteChoice choice, long pairs) {
        this.sites = sites;
        this.costs = costs;
        this.caps = caps;
        this.leasts = leasts;
        this.choice = choice;
        this.pairs = pairs;
    }

    /** Returns the problem among the free sites, with a ceiling on each client's cap. The clients keep their numbers. */
    public CostLists restrictedTo(SiteStates states, IntToDoubleFunction ceilings) {
        int[] free = states.freeSites();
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
        return new CostLists(newSites, newCosts, newCaps, choice.restrictedTo(states));
    }

    /** Returns the same problem, where a client whose cap is infinite pays this penalty, or more if a site costs more. */
    public CostLists withPenalty(double penalty) {
        double[] finite = caps.clone();
        for (int i = 0; i < finite.length; i++) {
            finite[i] = caps[i] < Double.POSITIVE_INFINITY ? caps[i] : Math.max(penalty, 2 * dearest(i));
        }
        return new CostLists(sites, costs, finite, choice);
    }

    /** Returns a value that no set exceeds unless a client pays an infinite cap. */
    public double worstValue() {
        double sum = choice.costOfAll();
        for (int i = 0; i < clients(); i++) {
            sum += caps[i] < Double.POSITIVE_INFINITY ? caps[i] : dearest(i);
        }
        return sum;
    }

    private double dearest(int client) {
        return costs[client].length == 0 ? 0 : costs[client][costs[client].length - 1];
    }

    /** Returns the same clients under another choice among the same sites. */
    public CostLists with(SiteChoice other) {
        return new CostLists(sites, costs, caps, leasts, other, pairs);
    }

    /** Returns these lists and a last one, of sites that cost nothing. */
    public CostLists withClientOf(int[] wanted, double cap) {
        int last = clients();
        int[][] moreSites = Arrays.copyOf(sites, last + 1);
        double[][] moreCosts = Arrays.copyOf(costs, last + 1);
        double[] moreCaps = Arrays.copyOf(caps, last + 1);
        moreSites[last] = wanted;
        moreCosts[last] = new double[wanted.length];
        moreCaps[last] = cap;
        double[] moreLeasts = Arrays.copyOf(leasts, last + 1);
        CostLists longer = new CostLists(moreSites, moreCosts, moreCaps, moreLeasts, choice, pairs + wanted.length);
        longer.columns = columns().with(last, wanted);
        return longer;
    }

    /** Returns the same pairs by site, which are sorted so on first use. */
    public synchronized SiteColumns columns() {
        if (columns == null) {
            columns = new SiteColumns(this);
        }
        return columns;
    }

    /** Returns the lists' total length. */
    public long pairs() {
        return pairs;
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

    /** Returns the client's sites. Do not write to the array. */
    public int[] sites(int client) {
        return sites[client];
    }

    /** Returns the client's costs, ascending. Do not write to the array. */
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
        return leasts[client];
    }

    /** Returns the nearest number between the client's least cost and its cap, beyond which no multiplier helps. */
    public double clamp(int client, double multiplier) {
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
        boolean[] open = quota().flags(set);
        double sum = choice.cost(set);
        for (int i = 0; i < clients(); i++) {
            sum += costAt(i, nextOpen(i, 0, open));
        }
        return sum;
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
