package org.invloc.internal.sites.centres;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.Values;

/** Each client's two nearest sites of a set that changes, but is never empty. */
final class TwoNearest {
    private static final int NONE = -1;

    private final RuledSites network;
    private final BitSet set = new BitSet();
    private final int[] servers;
    private final int[] runnersUp;
    private final double[] first;
    private final double[] second;
    private double longest;

    TwoNearest(RuledSites network, BitSet start) {
        this.network = network;
        servers = new int[network.clients()];
        runnersUp = new int[servers.length];
        first = new double[servers.length];
        second = new double[servers.length];
        for (int client = 0; client < servers.length; client++) {
            forget(client, start.nextSetBit(0));
        }
        start.stream().forEach(this::add);
    }

    /** Returns the set, which nobody else may change. */
    BitSet set() {
        return set;
    }

    /** Returns a client's nearest site, or any if it reaches none. */
    int server(int client) {
        return servers[client];
    }

    double first(int client) {
        return first[client];
    }

    double second(int client) {
        return second[client];
    }

    /** Returns each client's distance to the set without one of its sites. */
    double[] without(int site) {
        double[] lengths = new double[servers.length];
        Arrays.setAll(lengths, client -> servers[client] == site ? second[client] : first[client]);
        return lengths;
    }

    /** Returns the longest way from a client to a site that has been in the set. */
    double longest() {
        return longest;
    }

    void add(int site) {
        set.set(site);
        Values column = network.distances().toSite(site);
        for (int client = 0; client < servers.length; client++) {
            double distance = column.get(client);
            longest = distance > longest && distance < Double.POSITIVE_INFINITY ? distance : longest;
            offer(client, site, distance);
        }
    }

    void remove(int site) {
        set.clear(site);
        int[] left = set.stream().toArray();
        for (int client = 0; client < servers.length; client++) {
            if (servers[client] == site || runnersUp[client] == site) {
                forget(client, left[0]);
                for (int other : left) {
                    offer(client, other, network.distances().between(client, other));
                }
            }
        }
    }

    private void forget(int client, int anySite) {
        servers[client] = anySite;
        runnersUp[client] = NONE;
        first[client] = Double.POSITIVE_INFINITY;
        second[client] = Double.POSITIVE_INFINITY;
    }

    private void offer(int client, int site, double distance) {
        if (distance < first[client]) {
            second[client] = first[client];
            runnersUp[client] = servers[client];
            first[client] = distance;
            servers[client] = site;
        } else if (distance < second[client]) {
            second[client] = distance;
            runnersUp[client] = site;
        }
    }
}
