package org.invloc.api;

import java.util.Arrays;
import java.util.List;

/** Distances of which only the pairs with a way are held: for each client a list, by rising number of the site. */
record SparseDistances(List<NearSites> rows, int sites) implements DistancesToSites {
    @Override
    public int clients() {
        return rows.size();
    }

    @Override
    public double get(int client, int site) {
        NearSites row = rows.get(client);
        int low = 0;
        int high = row.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (row.site(middle) < site) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < row.size() && row.site(low) == site ? row.distance(low) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Values fromClient(int client) {
        double[] distances = new double[sites];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        NearSites row = rows.get(client);
        for (int place = 0; place < row.size(); place++) {
            distances[row.site(place)] = row.distance(place);
        }
        return Values.owning(distances);
    }

    @Override
    public NearSites near(int client, int count) {
        return rows.get(client);
    }

    /** Collects one client's pairs in any order. */
    static final class RowBuilder {
        private int[] sites = new int[0];
        private double[] distances = new double[0];
        private int size;

        void add(int site, double distance) {
            if (size == sites.length) {
                sites = Arrays.copyOf(sites, size + size / 2 + 4);
                distances = Arrays.copyOf(distances, sites.length);
            }
            sites[size] = site;
            distances[size++] = distance;
        }

        /** Sorts the pairs. It keeps no more room than they take, and shares that with the list. */
        NearSites build(int client) {
            long[] order = new long[size];
            Arrays.setAll(order, place -> ((long) sites[place] << Integer.SIZE) | place);
            Arrays.sort(order);
            double[] unsorted = distances;
            sites = new int[size];
            distances = new double[size];
            for (int place = 0; place < size; place++) {
                sites[place] = (int) (order[place] >> Integer.SIZE);
                distances[place] = unsorted[(int) order[place]];
                if (place > 0 && sites[place] == sites[place - 1]) {
                    throw new InvalidInputException(
                            DistanceMatrix.nameOf(client, sites[place]) + " is given twice. Give each pair once.");
                }
            }
            return NearSites.owning(sites, Values.owning(distances), Double.POSITIVE_INFINITY);
        }
    }
}
