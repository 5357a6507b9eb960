package org.invloc.internal.sites.capacity;

import java.util.Arrays;

/** The least weighted distance within capacities, by slow methods that share nothing with the product's. */
final class PlainTransport {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double CRUMB = 1e-11;

    private PlainTransport() {}

    /** Tries every assignment of whole clients. */
    static double whole(double[] weights, double[] rooms, double[][] distances) {
        return from(0, weights, rooms, distances);
    }

    private static double from(int client, double[] weights, double[] rooms, double[][] distances) {
        if (client == weights.length) {
            return 0;
        }
        double least = NONE;
        for (int site = 0; site < rooms.length; site++) {
            double room = rooms[site];
            if (distances[client][site] < NONE && weights[client] <= room + CRUMB) {
                rooms[site] -= weights[client];
                least = Math.min(
                        least, weights[client] * distances[client][site] + from(client + 1, weights, rooms, distances));
                rooms[site] = room;
            }
        }
        return least;
    }

    /** Sends each client's weight along Bellman and Ford's shortest paths in the graph of clients and sites. */
    static double split(double[] weights, double[] rooms, double[][] distances) {
        int clients = weights.length;
        int sink = clients + rooms.length;
        double[][] residual = new double[sink + 1][sink + 1];
        double[][] cost = new double[sink + 1][sink + 1];
        for (int site = 0; site < rooms.length; site++) {
            residual[clients + site][sink] = rooms[site];
            for (int client = 0; client < clients; client++) {
                residual[client][clients + site] = distances[client][site] < NONE ? NONE : 0;
                cost[client][clients + site] = distances[client][site];
                cost[clients + site][client] = -distances[client][site];
            }
        }
        double total = 0;
        for (int client = 0; client < clients; client++) {
            if (Arrays.stream(distances[client]).allMatch(distance -> distance == NONE)) {
                return NONE;
            }
            for (double left = weights[client]; left > CRUMB; ) {
                int[] previous = shortestPaths(client, residual, cost);
                if (previous[sink] < 0) {
                    return NONE;
                }
                double amount = left;
                for (int to = sink; to != client; to = previous[to]) {
                    amount = Math.min(amount, residual[previous[to]][to]);
                }
                for (int to = sink; to != client; to = previous[to]) {
                    residual[previous[to]][to] -= amount;
                    residual[to][previous[to]] += amount;
                    total += amount * cost[previous[to]][to];
                }
                left -= amount;
            }
        }
        return total;
    }

    private static int[] shortestPaths(int source, double[][] residual, double[][] cost) {
        double[] labels = new double[cost.length];
        int[] previous = new int[cost.length];
        Arrays.fill(labels, NONE);
        Arrays.fill(previous, -1);
        labels[source] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int from = 0; from < cost.length - 1; from++) {
                for (int to = 0; to < cost.length; to++) {
                    if (residual[from][to] > CRUMB && labels[from] + cost[from][to] < labels[to] - CRUMB) {
                        labels[to] = labels[from] + cost[from][to];
                        previous[to] = from;
                        changed = true;
                    }
                }
            }
        }
        return previous;
    }
}
