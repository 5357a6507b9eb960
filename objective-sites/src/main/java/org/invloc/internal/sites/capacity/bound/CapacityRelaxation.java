package org.invloc.internal.sites.capacity.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/**
 * Relaxes "each client is served once". A client then pays its multiplier to every site that serves it, each site packs
 * its capacity with the clients that pay best, and the sites that gain most open. The value is a lower bound for any
 * multipliers. A client with a single link to an open site is simply served there.
 */
public final class CapacityRelaxation {
    /** The share of its terms' size that is taken off the bound, for the rounding of their sum. */
    private static final double CANCELLATION = 1e-14;

    /** Among more clients than this, whole ones raise the bound too little to help in the choice of sites. */
    private static final int FEW_CLIENTS = 40;

    private final SupplyNetwork network;
    private final SiteRules rules;
    private final Links links;
    private final Decisions decisions;
    private final SiteSelection choice;
    private final boolean hasFreeSites;
    private final int[] usable;
    private final boolean[] isUsable;
    private final int[] undecided;
    private final Knapsack[] knapsacks;
    private final double[] rooms;
    private final double[] prices;
    private double settledCost;
    private double base;
    private BitSet chosen = new BitSet();

    public CapacityRelaxation(SupplyNetwork network, SiteRules rules, Links links, Decisions decisions) {
        this.network = network;
        this.rules = rules;
        this.links = links;
        this.decisions = decisions.copy();
        choice = new SiteSelection(network, rules, decisions);
        usable = decisions.usable();
        hasFreeSites = decisions.free().length > 0;
        isUsable = new boolean[network.sites()];
        knapsacks = new Knapsack[network.sites()];
        rooms = new double[network.sites()];
        prices = new double[network.sites()];
        for (int site : usable) {
            isUsable[site] = true;
            knapsacks[site] = new Knapsack();
            rooms[site] = network.capacity(site) + network.slack();
        }
        undecided = IntStream.range(0, network.clients())
                .filter(client -> !settle(client))
                .toArray();
    }

    /** Returns the clients whose multipliers count. */
    int[] undecided() {
        return undecided;
    }

    /** Returns the bound under these multipliers, to which the other methods then refer. */
    public double evaluate(double[] multipliers) {
        for (int site : usable) {
            knapsacks[site].clear();
        }
        double paid = 0;
        double magnitude = settledCost;
        for (int client : undecided) {
            paid += multipliers[client];
            offer(client, multipliers[client]);
        }
        for (int site : usable) {
            if (rooms[site] < 0) {
                return Double.POSITIVE_INFINITY;
            }
            double gain = knapsacks[site].pack(rooms[site], packsWhole(site));
            prices[site] = network.openingCost(site) - gain;
            magnitude += gain + network.openingCost(site);
        }
        base = settledCost + paid - CANCELLATION * (magnitude + paid);
        SiteSelection.Chosen cheapest = choice.cheapest(prices);
        chosen = cheapest.sites();
        return base + cheapest.value();
    }

    /** Returns the sites that open. */
    public BitSet chosen() {
        return chosen;
    }

    /** Returns a set that keeps the rules: the sites that open if they do, and so many more if the rules allow that. */
    public int[] admissible(int more) {
        BitSet sites =
                more == 0 && choice.admits(chosen) ? chosen : choice.admissible(prices, chosen.cardinality() + more);
        return sites.stream().toArray();
    }

    /** Returns the bound for one set. */
    public double boundOf(int[] sites) {
        return base + Arrays.stream(sites).mapToDouble(site -> prices[site]).sum();
    }

    /** Returns the bound if a free site is opened or closed. */
    public double boundWith(int site, boolean opened) {
        return base
                + new SiteSelection(network, rules, decisions.with(site, opened))
                        .cheapest(prices)
                        .value();
    }

    /** Writes, for each undecided client, one less the number of times that it is served. */
    void shortfalls(double[] into) {
        for (int client : undecided) {
            into[client] = 1;
        }
        for (int site = chosen.nextSetBit(0); site >= 0; site = chosen.nextSetBit(site + 1)) {
            Knapsack knapsack = knapsacks[site];
            for (int entry = 0; entry < knapsack.size(); entry++) {
                into[knapsack.item(entry)] -= knapsack.share(entry);
            }
        }
    }

    /** Returns for each client a site that serves all of it, or −1. No site is overloaded. */
    public int[] servers() {
        int[] servers = new int[network.clients()];
        Arrays.setAll(servers, client -> isSettled(client) ? links.sites(client)[0] : -1);
        chosen.stream().forEach(site -> {
            Knapsack knapsack = knapsacks[site];
            for (int entry = 0; entry < knapsack.size(); entry++) {
                int client = knapsack.item(entry);
                if (knapsack.share(entry) == 1
                        && (servers[client] < 0
                                || links.distance(client, site) < links.distance(client, servers[client]))) {
                    servers[client] = site;
                }
            }
        });
        return servers;
    }

    private boolean packsWhole(int site) {
        return network.isSingleSource() && (!hasFreeSites || knapsacks[site].size() <= FEW_CLIENTS);
    }

    private boolean isSettled(int client) {
        return links.sites(client).length == 1 && decisions.isOpen(links.sites(client)[0]);
    }

    private boolean settle(int client) {
        if (!isSettled(client)) {
            return false;
        }
        rooms[links.sites(client)[0]] -= network.weight(client);
        settledCost += network.cost(client, links.distances(client)[0]);
        return true;
    }

    private void offer(int client, double multiplier) {
        int[] sites = links.sites(client);
        double[] distances = links.distances(client);
        for (int k = 0; k < sites.length; k++) {
            double profit = multiplier - network.cost(client, distances[k]);
            if (profit <= 0) {
                return;
            }
            if (isUsable[sites[k]]) {
                knapsacks[sites[k]].add(client, network.weight(client), profit);
            }
        }
    }
}
