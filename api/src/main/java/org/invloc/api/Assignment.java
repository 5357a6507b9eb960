package org.invloc.api;

import java.util.OptionalInt;

/**
 * Which site of a set serves each client: its nearest, and of equally near ones the first. Immutable and thread-safe.
 *
 * @since 1.1
 */
public final class Assignment implements Detail {
    private final SiteSet sites;
    private final int[] servers;
    private final double[] distances;

    private Assignment(SiteSet sites, DistanceMatrix matrix, double reach) {
        this.sites = sites;
        servers = new int[matrix.clients()];
        distances = new double[matrix.clients()];
        int[] open = sites.indices();
        for (int client = 0; client < servers.length; client++) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int site : open) {
                if (matrix.get(client, site) < least) {
                    nearest = site;
                    least = matrix.get(client, site);
                }
            }
            servers[client] = least <= reach ? nearest : -1;
            distances[client] = least;
        }
    }

    /**
     * Assigns each client to its nearest site. An objective does this; embedders need it only in a test.
     *
     * @param sites the open sites
     * @param matrix the distances to all candidates
     * @param reach how far a site serves, which may be infinite
     */
    public static Assignment nearest(SiteSet sites, DistanceMatrix matrix, double reach) {
        return new Assignment(sites, matrix, reach);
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
        return distances[client];
    }

    @Override
    public String toString() {
        return servers.length + " clients served by " + sites;
    }
}
