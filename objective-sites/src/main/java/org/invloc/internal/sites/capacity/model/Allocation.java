package org.invloc.internal.sites.capacity.model;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Assignment.Part;

/** A set of sites, and a way to serve every client from it within the capacities. Immutable. */
public final class Allocation {
    private final int[] sites;
    private final List<List<Part>> parts;
    private final double value;

    public Allocation(SupplyNetwork network, int[] sites, List<List<Part>> parts) {
        this.sites = sites.clone();
        this.parts = parts;
        value = network.openingCost(sites)
                + IntStream.range(0, parts.size())
                        .mapToDouble(client -> network.cost(client, meanDistance(parts.get(client))))
                        .sum();
    }

    /** Serves each client from one site. */
    public static Allocation whole(SupplyNetwork network, Links links, int[] sites, int[] servers) {
        return new Allocation(
                network,
                sites,
                IntStream.range(0, servers.length)
                        .mapToObj(client ->
                                List.of(new Part(servers[client], 1, links.distance(client, servers[client]))))
                        .toList());
    }

    public int[] sites() {
        return sites.clone();
    }

    /** Returns where each client is served. */
    public List<List<Part>> parts() {
        return parts;
    }

    /** Returns the transport and the opening costs. */
    public double value() {
        return value;
    }

    private static double meanDistance(List<Part> parts) {
        double mean = 0;
        for (Part part : parts) {
            mean += part.share() * part.distance();
        }
        return mean;
    }
}
