package org.invloc.internal.sites.capacity.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Assignment.Part;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;

/**
 * The cheapest way to serve all clients from a given set, if they may be split.
 *
 * <p>Each client starts at its nearest site. An overloaded site then sheds weight along the shortest path to one with
 * room, in a graph of the sites alone, whose arc from one to another is the least detour of a client there. Each full
 * site has a toll, and every client is always where distance plus toll is least, so the tolls are the duals. A client
 * without weight stays at its nearest site.
 */
public final class Transportation {
    /** The pieces of a client that meet again at one site add up to its weight within this share. */
    private static final double PIECES_ROUNDING = 1e-13;

    private final SupplyNetwork network;
    private final int[] sites;

    /** From each client to each site of the set. Within this class a site is known by its place in the set. */
    private final double[][] distances;

    private final int[] nearest;
    private final SiteLoad[] loads;
    private final double[] tolls;
    private boolean reachesAll = true;
    private double lacking;

    private Transportation(SupplyNetwork network, Links links, int[] sites) {
        this.network = network;
        this.sites = sites;
        distances = new double[network.clients()][sites.length];
        nearest = new int[network.clients()];
        tolls = new double[sites.length];
        loads = new SiteLoad[sites.length];
        int[] places = new int[network.sites()];
        Arrays.fill(places, -1);
        for (int place = 0; place < sites.length; place++) {
            places[sites[place]] = place;
            loads[place] = new SiteLoad(place, network.capacity(sites[place]), distances);
        }
        for (int client = 0; client < nearest.length; client++) {
            start(client, links, places);
        }
    }

    /** Solves the problem of these sites, on these links. */
    public static Transportation solve(SupplyNetwork network, Links links, int[] sites, Deadline deadline) {
        Transportation transport = new Transportation(network, links, sites);
        for (int site = 0; site < sites.length; site++) {
            transport.relieve(site, deadline);
        }
        return transport;
    }

    /** Tells whether every client is served. If not, only {@link #lacking} has a meaning. */
    public boolean isFeasible() {
        return reachesAll && lacking == 0;
    }

    /** Returns the least weight that must go unserved for want of capacity within reach. */
    public double lacking() {
        return lacking;
    }

    /** Returns the transport and the opening costs, or infinity if some client is not served. */
    public double value() {
        if (!isFeasible()) {
            return Double.POSITIVE_INFINITY;
        }
        double value = network.openingCost(sites);
        for (int site = 0; site < sites.length; site++) {
            for (int entry = 0; entry < loads[site].size(); entry++) {
                int client = loads[site].client(entry);
                value += share(site, entry) * network.cost(client, distances[client][site]);
            }
        }
        return value;
    }

    /** Returns for each candidate what one more unit of capacity would save, as a distance. */
    public double[] tolls() {
        double[] all = new double[network.sites()];
        for (int site = 0; site < sites.length; site++) {
            all[sites[site]] = tolls[site];
        }
        return all;
    }

    /** Returns for each client what it costs to serve it, tolls included. */
    public Values multipliers() {
        double[] multipliers = new double[nearest.length];
        for (int client = 0; client < nearest.length; client++) {
            double least = Double.POSITIVE_INFINITY;
            for (int site = 0; site < sites.length; site++) {
                least = Math.min(least, distances[client][site] + tolls[site]);
            }
            multipliers[client] = network.cost(client, least);
        }
        return Values.owning(multipliers);
    }

    public Allocation allocation() {
        List<List<Part>> parts = IntStream.range(0, nearest.length)
                .<List<Part>>mapToObj(client -> network.weight(client) > 0
                        ? new ArrayList<>(1)
                        : List.of(new Part(sites[nearest[client]], 1, distances[client][nearest[client]])))
                .toList();
        for (int site = 0; site < sites.length; site++) {
            for (int entry = 0; entry < loads[site].size(); entry++) {
                int client = loads[site].client(entry);
                parts.get(client).add(new Part(sites[site], share(site, entry), distances[client][site]));
            }
        }
        return new Allocation(network, sites, parts);
    }

    private double share(int site, int entry) {
        double weight = network.weight(loads[site].client(entry));
        double amount = loads[site].amount(entry);
        return weight - amount <= PIECES_ROUNDING * weight ? 1 : amount / weight;
    }

    private void start(int client, Links links, int[] places) {
        Arrays.fill(distances[client], Double.POSITIVE_INFINITY);
        int[] linked = links.sites(client);
        double[] lengths = links.distances(client);
        nearest[client] = -1;
        for (int k = linked.length - 1; k >= 0; k--) {
            if (places[linked[k]] >= 0) {
                nearest[client] = places[linked[k]];
                distances[client][nearest[client]] = lengths[k];
            }
        }
        if (nearest[client] < 0) {
            reachesAll = false;
        } else if (network.weight(client) > 0) {
            loads[nearest[client]].admit(client, network.weight(client));
        }
    }

    private void relieve(int source, Deadline deadline) {
        while (loads[source].room() < -network.slack()) {
            deadline.check();
            int[] previous = new int[sites.length];
            int sink = nearestRoom(source, previous);
            if (sink < 0) {
                lacking -= loads[source].room();
                return;
            }
            shed(source, sink, previous);
        }
    }

    /** Dijkstra's search for a site with room, which it returns, or else −1. It raises the tolls of the sites passed. */
    private int nearestRoom(int source, int[] previous) {
        double[] labels = new double[sites.length];
        boolean[] passed = new boolean[sites.length];
        Arrays.fill(labels, Double.POSITIVE_INFINITY);
        labels[source] = 0;
        int at = source;
        while (at >= 0 && loads[at].room() <= network.slack()) {
            passed[at] = true;
            int next = -1;
            for (int to = 0; to < sites.length; to++) {
                if (!passed[to]) {
                    double arc = loads[at].detour(loads[at].mover(to), to) + (tolls[to] - tolls[at]);
                    if (labels[at] + arc < labels[to]) {
                        labels[to] = labels[at] + Math.max(0, arc);
                        previous[to] = at;
                    }
                    next = labels[to] < (next < 0 ? Double.POSITIVE_INFINITY : labels[next]) ? to : next;
                }
            }
            at = next;
        }
        for (int site = 0; at >= 0 && site < sites.length; site++) {
            tolls[site] += passed[site] ? labels[at] - labels[site] : 0;
        }
        return at;
    }

    /** Moves as much as the path carries. It works back from the sink, so that no arrival changes a mover. */
    private void shed(int source, int sink, int[] previous) {
        double amount = Math.min(-loads[source].room(), loads[sink].room());
        for (int to = sink; to != source; to = previous[to]) {
            SiteLoad from = loads[previous[to]];
            amount = Math.min(amount, from.amountOf(from.mover(to)));
        }
        for (int to = sink; to != source; to = previous[to]) {
            SiteLoad from = loads[previous[to]];
            int client = from.mover(to);
            loads[to].add(client, from.remove(client, amount, network.slack() / sites.length));
        }
    }
}
