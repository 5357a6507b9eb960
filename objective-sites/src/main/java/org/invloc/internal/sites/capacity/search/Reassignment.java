package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.Network;

/**
 * Looks for a good assignment of whole clients near a given one. It moves a client or swaps two while that pays, with
 * a fine on overload that rises until none is left.
 */
final class Reassignment {
    private static final int ROUNDS = 12;
    private static final double FINE_GROWTH = 2.5;

    /** The first fine is this share of what a unit of weight costs on average to serve from its second site. */
    private static final double FIRST_FINE = 0.1;

    /** A move must save more than this share of the costs that it changes, or rounding could undo and redo it. */
    private static final double LEAST_SAVING = 1e-9;

    private final Network network;
    private final Links links;
    private final int[] servers;
    private final int[] movable;
    private final double[] loads;

    /** For each movable client, its cost at each site of the set, which is infinite without a link. */
    private final double[][] costs;

    private final int[] sites;
    private double fine;

    /** Starts from a site for each client, or −1 for its nearest. Every link must lead to one of the sorted sites. */
    Reassignment(Network network, Links links, int[] sites, int[] start) {
        this.network = network;
        this.links = links;
        this.sites = sites;
        servers = new int[start.length];
        loads = new double[sites.length];
        costs = new double[start.length][];
        for (int client = 0; client < start.length; client++) {
            servers[client] = Arrays.binarySearch(
                    sites,
                    start[client] < 0 || links.sites(client).length == 1 ? links.sites(client)[0] : start[client]);
            loads[servers[client]] += network.weight(client);
        }
        movable = IntStream.range(0, start.length)
                .filter(client -> links.sites(client).length > 1)
                .toArray();
        for (int client : movable) {
            costs[client] = new double[sites.length];
            Arrays.fill(costs[client], Double.POSITIVE_INFINITY);
            for (int k = 0; k < links.sites(client).length; k++) {
                costs[client][Arrays.binarySearch(sites, links.sites(client)[k])] =
                        network.cost(client, links.distances(client)[k]);
            }
        }
    }

    /** Tells whether it found an assignment that overloads no site. */
    boolean search(Deadline deadline) {
        double spread = Arrays.stream(movable)
                .mapToDouble(client -> network.cost(client, links.distances(client)[1]))
                .sum();
        fine = spread > 0
                ? FIRST_FINE
                        * spread
                        / Arrays.stream(movable).mapToDouble(network::weight).sum()
                : 1;
        for (int round = 0; round < ROUNDS; round++, fine *= FINE_GROWTH) {
            for (boolean moved = true; moved; ) {
                moved = false;
                for (int client : movable) {
                    deadline.check();
                    moved |= shift(client) || swap(client);
                }
            }
            if (IntStream.range(0, sites.length).allMatch(site -> overload(site, 0) == 0)) {
                return true;
            }
        }
        return false;
    }

    int[] servers() {
        return Arrays.stream(servers).map(place -> sites[place]).toArray();
    }

    private boolean shift(int client) {
        int from = servers[client];
        for (int to = 0; to < sites.length; to++) {
            if (to != from && pays(costs[client][from], costs[client][to], from, to, network.weight(client))) {
                move(client, to);
                return true;
            }
        }
        return false;
    }

    /** A swap can pay only if one of the two gains by it or is at an overloaded site, so only that one looks. */
    private boolean swap(int client) {
        int from = servers[client];
        if (sites[from] == links.sites(client)[0] && overload(from, 0) == 0) {
            return false;
        }
        for (int other : movable) {
            int to = servers[other];
            if (to != from
                    && pays(
                            costs[client][from] + costs[other][to],
                            costs[client][to] + costs[other][from],
                            from,
                            to,
                            network.weight(client) - network.weight(other))) {
                move(client, to);
                move(other, from);
                return true;
            }
        }
        return false;
    }

    private boolean pays(double before, double after, int from, int to, double weight) {
        return after < Double.POSITIVE_INFINITY
                && after + fine * (overload(from, -weight) + overload(to, weight) + (weight == 0 ? 0 : network.slack()))
                        < (1 - LEAST_SAVING) * (before + fine * (overload(from, 0) + overload(to, 0)));
    }

    private double overload(int site, double added) {
        double excess = loads[site] + added - network.capacity(sites[site]);
        return excess > network.slack() ? excess : 0;
    }

    private void move(int client, int to) {
        loads[servers[client]] -= network.weight(client);
        loads[to] += network.weight(client);
        servers[client] = to;
    }
}
