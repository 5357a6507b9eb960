package org.invloc.api;

import java.util.OptionalInt;

/**
 * Which site of a set serves each client: its nearest, and of equally near ones the first. Immutable and thread-safe.
 */
public final class Assignment implements Detail {
    private final SiteSet sites;
    private final int[] servers;
    private final Values distances;

    private Assignment(SiteSet sites, int[] servers, Values distances) {
        this.sites = sites;
        this.servers = servers;
        this.distances = distances;
    }

    /**
     * Puts an assignment together. An objective does this; embedders need it only in a test.
     *
     * @param sites the open sites
     * @param servers for each client the number of its candidate, or −1 if none is within reach
     * @param distances for each client the distance to the nearest open site
     */
    public static Assignment of(SiteSet sites, int[] servers, Values distances) {
        if (servers.length != distances.size()) {
            throw new IllegalArgumentException("There are " + servers.length + " servers, but " + distances.size()
                    + " distances. Give one of each for each client.");
        }
        return new Assignment(sites, servers.clone(), distances);
    }

    @Override
    public String key() {
        return "servedBy";
    }

    @Override
    public String label() {
        return "Served by";
    }

    /** Returns the open sites. */
    public SiteSet sites() {
        return sites;
    }

    /** Returns the number of the candidate that serves the client, unless none is within reach. */
    public OptionalInt site(int client) {
        return servers[client] < 0 ? OptionalInt.empty() : OptionalInt.of(servers[client]);
    }

    /** Returns the distance to the nearest open site, even one out of reach. It is infinite if there is no way. */
    public double distance(int client) {
        return distances.get(client);
    }

    @Override
    public String toString() {
        return servers.length + " clients served by " + sites;
    }
}
