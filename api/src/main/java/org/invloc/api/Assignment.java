package org.invloc.api;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Which sites of a set serve each client. Without {@link Capacities} that is its nearest, and of equally near ones the
 * first. With them it may be a farther one, or several. Immutable and thread-safe.
 */
public final class Assignment implements Detail {
    /**
     * A part of a client's weight, and where it is served.
     *
     * @param site the number of the candidate
     * @param share the share of the client's weight, above 0 and at most 1
     * @param distance the distance from the client to that site
     */
    public record Part(int site, double share, double distance) {}

    private final SiteSet sites;
    private final int[] servers;
    private final Values distances;
    private final Map<Integer, List<Part>> splits;

    private Assignment(SiteSet sites, int[] servers, Values distances, Map<Integer, List<Part>> splits) {
        this.splits = splits;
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
        return new Assignment(sites, servers.clone(), distances, Map.of());
    }

    /**
     * Puts together an assignment in which every client is served, and some may be split.
     *
     * @param sites the open sites
     * @param parts for each client at least one part, with shares that add up to one
     */
    public static Assignment ofParts(SiteSet sites, List<List<Part>> parts) {
        int[] servers = new int[parts.size()];
        double[] distances = new double[parts.size()];
        Map<Integer, List<Part>> splits = new HashMap<>();
        for (int client = 0; client < servers.length; client++) {
            List<Part> own = parts.get(client).stream()
                    .sorted(Comparator.comparingDouble(Part::share).reversed())
                    .toList();
            servers[client] = own.get(0).site();
            distances[client] = own.stream()
                    .mapToDouble(part -> part.share() * part.distance())
                    .sum();
            if (own.size() > 1) {
                splits.put(client, own);
            }
        }
        return new Assignment(sites, servers, Values.owning(distances), splits);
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

    /** Returns the number of the candidate that serves the client, or most of it, unless none is within reach. */
    public OptionalInt site(int client) {
        return servers[client] < 0 ? OptionalInt.empty() : OptionalInt.of(servers[client]);
    }

    /** Returns where the client is served, the largest part first: one part unless it is split, or out of reach. */
    public List<Part> parts(int client) {
        return splits.getOrDefault(
                client, servers[client] < 0 ? List.of() : List.of(new Part(servers[client], 1, distance(client))));
    }

    /** Tells whether any client is served from several sites. */
    public boolean hasSplits() {
        return !splits.isEmpty();
    }

    /**
     * Returns the distance to the client's site, or the mean over its parts. For a client out of reach it is that to the
     * nearest open site, which is infinite if there is no way.
     */
    public double distance(int client) {
        return distances.get(client);
    }

    @Override
    public String toString() {
        return servers.length + " clients served by " + sites;
    }
}
