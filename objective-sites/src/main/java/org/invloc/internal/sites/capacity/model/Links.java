package org.invloc.internal.sites.capacity.model;

import java.util.Arrays;
import org.invloc.api.DistancesToSites;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.numerics.IndexSort;

/** For each client the sites that may serve it, nearest first. Nobody may change the arrays that it hands out. */
public final class Links {
    /** A test of one pair of a client and a site. */
    @FunctionalInterface
    public interface Test {
        boolean holds(int client, int site, double distance);
    }

    private final int[][] sites;
    private final double[][] distances;

    private Links(int[][] sites, double[][] distances) {
        this.sites = sites;
        this.distances = distances;
    }

    /** Lists the pairs with these sites whose distance is finite. */
    public static Links of(int clients, int[] sites, DistancesToSites source, Deadline deadline) {
        Links links = new Links(new int[clients][], new double[clients][]);
        double[] row = new double[sites.length];
        for (int client = 0; client < clients; client++) {
            deadline.check();
            int reached = 0;
            for (int k = 0; k < sites.length; k++) {
                row[k] = source.get(client, sites[k]);
                reached += row[k] < Double.POSITIVE_INFINITY ? 1 : 0;
            }
            int[] order = IndexSort.ascending(row);
            links.sites[client] = new int[reached];
            links.distances[client] = new double[reached];
            Arrays.setAll(links.sites[client], k -> sites[order[k]]);
            Arrays.setAll(links.distances[client], k -> row[order[k]]);
        }
        return links;
    }

    public int[] sites(int client) {
        return sites[client];
    }

    public double[] distances(int client) {
        return distances[client];
    }

    public double longest(int client) {
        return distances[client].length == 0 ? 0 : distances[client][distances[client].length - 1];
    }

    /** Returns the distance of a pair that is listed. */
    public double distance(int client, int site) {
        int k = 0;
        while (sites[client][k] != site) {
            k++;
        }
        return distances[client][k];
    }

    public long size() {
        return Arrays.stream(sites).mapToLong(own -> own.length).sum();
    }

    /** Returns the links that pass a test. The lists that lose nothing are shared. */
    public Links keeping(Test test) {
        Links kept = new Links(sites.clone(), distances.clone());
        int longest = Arrays.stream(sites).mapToInt(own -> own.length).max().orElse(0);
        int[] keptSites = new int[longest];
        double[] keptDistances = new double[longest];
        for (int client = 0; client < sites.length; client++) {
            int size = 0;
            for (int k = 0; k < sites[client].length; k++) {
                if (test.holds(client, sites[client][k], distances[client][k])) {
                    keptSites[size] = sites[client][k];
                    keptDistances[size++] = distances[client][k];
                }
            }
            if (size < sites[client].length) {
                kept.sites[client] = Arrays.copyOf(keptSites, size);
                kept.distances[client] = Arrays.copyOf(keptDistances, size);
            }
        }
        return kept;
    }
}
