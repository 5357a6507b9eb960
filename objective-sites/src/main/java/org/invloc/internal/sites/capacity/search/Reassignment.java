package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/**
 * Looks for a good assignment of whole clients near a given one. It moves a client or swaps two while that pays, with
 * a fine on each site's overload. A fine rises while its site is overloaded, and all fall when none is, so the search
 * keeps crossing the border of what is feasible (Yagiura, Ibaraki and Glover, INFORMS Journal on Computing 16, 2004).
 */
final class Reassignment {
    private static final double FINE_GROWTH = 1.6;
    private static final double FINE_DECAY = 0.2;

    /** Where the overload cannot be shed, a fine stops at this multiple of the first, far below any overflow. */
    private static final double STEEPEST_FINE = 1e6;

    /** A slight overload gives way only to a steep fine, so a search that has met nothing feasible goes on so long. */
    private static final int ROUNDS_TO_THE_STEEPEST = 30;

    /** The first fine is this share of what a unit of weight costs on average to serve from its second site. */
    private static final double FIRST_FINE = 0.1;

    /** A move must save more than this share of the costs that it changes, or rounding could undo and redo it. */
    private static final double LEAST_SAVING = 1e-9;

    private final SupplyNetwork network;
    private final Links links;
    private final int[] servers;
    private final int[] movable;
    private final double[] loads;

    /** For each movable client, its cost at each site of the set, which is infinite without a link. */
    private final double[][] costs;

    private final int[] sites;
    private final double[] fines;

    /** Starts from a site for each client, or −1 for its nearest. Every link must lead to one of the sorted sites. */
    Reassignment(SupplyNetwork network, Links links, int[] sites, int[] start) {
        this.network = network;
        this.links = links;
        this.sites = sites;
        servers = new int[start.length];
        loads = new double[sites.length];
        fines = new double[sites.length];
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

    /** Returns the best assignment that overloads no site, if it meets any in so many rounds. */
    Optional<int[]> search(int rounds, Deadline deadline) {
        double first = firstFine();
        Arrays.fill(fines, first);
        Optional<int[]> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds || (best.isEmpty() && round < ROUNDS_TO_THE_STEEPEST); round++) {
            descend(deadline);
            boolean fits = IntStream.range(0, sites.length).allMatch(site -> fine(site, 0) == 0);
            double cost = Arrays.stream(movable)
                    .mapToDouble(client -> costs[client][servers[client]])
                    .sum();
            if (fits && cost < least) {
                least = cost;
                best = Optional.of(
                        Arrays.stream(servers).map(place -> sites[place]).toArray());
            }
            for (int site = 0; site < sites.length; site++) {
                double factor = fits ? FINE_DECAY : fine(site, 0) > 0 ? FINE_GROWTH : 1;
                fines[site] = Math.max(first / STEEPEST_FINE, Math.min(first * STEEPEST_FINE, factor * fines[site]));
            }
        }
        return best;
    }

    private double firstFine() {
        double cost = Arrays.stream(movable)
                .mapToDouble(client -> network.cost(client, links.distances(client)[1]))
                .sum();
        return cost > 0
                ? FIRST_FINE
                        * cost
                        / Arrays.stream(movable).mapToDouble(network::weight).sum()
                : 1;
    }

    private void descend(Deadline deadline) {
        for (boolean moved = true; moved; ) {
            deadline.check();
            moved = false;
            for (int client : movable) {
                moved |= shift(client) || swap(client);
            }
        }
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
        if (sites[from] == links.sites(client)[0] && fine(from, 0) == 0) {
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
        if (after == Double.POSITIVE_INFINITY) {
            return false;
        }
        double rounding = weight == 0 ? 0 : (fines[from] + fines[to]) * network.slack();
        return after + fine(from, -weight) + fine(to, weight) + rounding
                < (1 - LEAST_SAVING) * (before + fine(from, 0) + fine(to, 0));
    }

    /** Returns a site's fine if its load grows by this much. */
    private double fine(int site, double added) {
        double excess = loads[site] + added - network.capacity(sites[site]);
        return excess > network.slack() ? fines[site] * excess : 0;
    }

    private void move(int client, int to) {
        loads[servers[client]] -= network.weight(client);
        loads[to] += network.weight(client);
        servers[client] = to;
    }
}
