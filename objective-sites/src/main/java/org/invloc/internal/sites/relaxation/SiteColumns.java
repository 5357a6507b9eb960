package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/** The pairs of some {@link CostLists} by site, for a change at a few sites that should not take a pass over all. */
public final class SiteColumns {
    private final int[][] clients;
    private final double[][] costs;

    SiteColumns(CostLists lists) {
        int[] lengths = new int[lists.siteCount()];
        for (int i = 0; i < lists.clients(); i++) {
            for (int site : lists.sites(i)) {
                lengths[site]++;
            }
        }
        clients = new int[lengths.length][];
        costs = new double[lengths.length][];
        for (int site = 0; site < lengths.length; site++) {
            clients[site] = new int[lengths[site]];
            costs[site] = new double[lengths[site]];
            lengths[site] = 0;
        }
        for (int i = 0; i < lists.clients(); i++) {
            add(i, lists.sites(i), lists.costs(i), lengths);
        }
    }

    private SiteColumns(int[][] clients, double[][] costs) {
        this.clients = clients;
        this.costs = costs;
    }

    /** Returns the columns with a further client, to whom these sites cost nothing. */
    SiteColumns with(int client, int[] sites) {
        SiteColumns longer = new SiteColumns(clients.clone(), costs.clone());
        for (int site : sites) {
            int last = clients[site].length;
            longer.clients[site] = Arrays.copyOf(clients[site], last + 1);
            longer.clients[site][last] = client;
            longer.costs[site] = Arrays.copyOf(costs[site], last + 1);
        }
        return longer;
    }

    private void add(int client, int[] sites, double[] row, int[] lengths) {
        for (int k = 0; k < sites.length; k++) {
            int place = lengths[sites[k]]++;
            clients[sites[k]][place] = client;
            costs[sites[k]][place] = row[k];
        }
    }

    /** Returns the clients that list a site. Do not write to the array. */
    public int[] clients(int site) {
        return clients[site];
    }

    /** Returns what those clients pay at the site. Do not write to the array. */
    public double[] costs(int site) {
        return costs[site];
    }
}
