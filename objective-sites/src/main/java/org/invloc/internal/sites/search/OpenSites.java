package org.invloc.internal.sites.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteColumns;

/** A set that changes one site at a time, with each client's two cheapest sites in it and what closing each would cost. */
final class OpenSites {
    static final int NONE = -1;

    private static final int UNKNOWN = -2;

    private final CostLists lists;
    private final SiteColumns columns;
    private final Quota quota;
    private final boolean[] open;
    private final double[] losses;
    private final int[] servers;
    private final double[] paid;
    private final double[] fallbacks;
    private int size;
    private int spare;

    /** The open site with the least loss: of those that need not be kept, and of all. */
    private final int[] cheapest = new int[2];

    OpenSites(CostLists lists) {
        this.lists = lists;
        columns = lists.columns();
        quota = lists.quota();
        open = new boolean[lists.siteCount()];
        losses = new double[lists.siteCount()];
        servers = new int[lists.clients()];
        paid = new double[lists.clients()];
        fallbacks = new double[lists.clients()];
    }

    /** Starts again from a set, and returns its value. */
    double reset(int[] set) {
        Arrays.fill(open, false);
        Arrays.fill(servers, NONE);
        Arrays.fill(cheapest, UNKNOWN);
        for (int i = 0; i < paid.length; i++) {
            paid[i] = lists.cap(i);
            fallbacks[i] = paid[i];
        }
        size = set.length;
        spare = quota.spare(set);
        for (int site : set) {
            open[site] = true;
            losses[site] = -lists.choice().openingCost(site);
            int[] clients = columns.clients(site);
            double[] costs = columns.costs(site);
            for (int k = 0; k < clients.length; k++) {
                offer(clients[k], site, costs[k]);
            }
        }
        double value = lists.choice().cost(set);
        for (int i = 0; i < paid.length; i++) {
            value += paid[i];
            charge(i, 1);
        }
        return value;
    }

    void open(int site) {
        mark(site, 1);
        losses[site] = -lists.choice().openingCost(site);
        int[] clients = columns.clients(site);
        double[] costs = columns.costs(site);
        for (int k = 0; k < clients.length; k++) {
            if (costs[k] < fallbacks[clients[k]]) {
                charge(clients[k], -1);
                offer(clients[k], site, costs[k]);
                charge(clients[k], 1);
            }
        }
    }

    void close(int site) {
        mark(site, -1);
        int[] clients = columns.clients(site);
        double[] costs = columns.costs(site);
        for (int k = 0; k < clients.length; k++) {
            int client = clients[k];
            if (costs[k] <= fallbacks[client]) {
                charge(client, -1);
                int first = lists.nextOpen(client, 0, open);
                servers[client] = first < lists.sites(client).length ? lists.sites(client)[first] : NONE;
                paid[client] = lists.costAt(client, first);
                fallbacks[client] = lists.costAt(client, lists.nextOpen(client, first + 1, open));
                charge(client, 1);
            }
        }
    }

    private void mark(int site, int change) {
        open[site] = change > 0;
        size += change;
        spare += quota.isExisting(site) ? change : 0;
        Arrays.fill(cheapest, UNKNOWN);
    }

    private void offer(int client, int site, double cost) {
        if (cost < paid[client]) {
            fallbacks[client] = paid[client];
            paid[client] = cost;
            servers[client] = site;
        } else if (cost < fallbacks[client]) {
            fallbacks[client] = cost;
        }
    }

    private void charge(int client, int sign) {
        if (servers[client] != NONE) {
            losses[servers[client]] += sign * (fallbacks[client] - paid[client]);
        }
    }

    /** Tells whether enough existing sites are left if one closes and another, or {@code NONE}, opens. */
    boolean mayReplace(int closing, int opening) {
        return !quota.isExisting(closing) || mayLoseExisting(opening);
    }

    private boolean mayLoseExisting(int opening) {
        return spare > 0 || (opening != NONE && quota.isExisting(opening));
    }

    /** Returns the site with the least loss that may give way to this one, or {@code NONE}. */
    int cheapestToReplaceBy(int opening) {
        int kind = mayLoseExisting(opening) ? 1 : 0;
        if (cheapest[kind] == UNKNOWN) {
            int best = NONE;
            for (int site = 0; site < open.length; site++) {
                if (open[site] && (best == NONE || losses[site] < losses[best]) && mayReplace(site, opening)) {
                    best = site;
                }
            }
            cheapest[kind] = best;
        }
        return cheapest[kind];
    }

    boolean isOpen(int site) {
        return open[site];
    }

    int size() {
        return size;
    }

    int[] sites() {
        return IntStream.range(0, open.length).filter(this::isOpen).toArray();
    }

    /** Returns by how much the value rises if an open site closes. */
    double loss(int site) {
        return losses[site];
    }

    /** Returns the client's cheapest open site, or {@code NONE} if it pays its cap. */
    int server(int client) {
        return servers[client];
    }

    double paid(int client) {
        return paid[client];
    }

    /** Returns what the client would pay without its server. */
    double fallback(int client) {
        return fallbacks[client];
    }
}
