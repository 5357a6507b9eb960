package org.invloc.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Values;

/** Seeded problems with several facilities, in which every client is a candidate site. */
final class SiteInstances {
    private static final int LONGEST_EDGE = 100;
    private static final int PAIRS_PER_EDGE = 50;

    private SiteInstances() {}

    /** Returns shortest paths in a graph like those of OR-Library: n²/50 random edges, 1 to 100 long. */
    static double[][] graph(int nodes) {
        Random random = new Random(nodes);
        double[][] paths = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(paths[node], Double.POSITIVE_INFINITY);
            paths[node][node] = 0;
        }
        for (int edge = 0; edge < Math.max(nodes, nodes * nodes / PAIRS_PER_EDGE); edge++) {
            // The first edges form a ring, which keeps the graph connected.
            int from = edge < nodes ? edge : random.nextInt(nodes);
            int to = (from + 1 + (edge < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            paths[from][to] = 1 + random.nextInt(LONGEST_EDGE);
            paths[to][from] = paths[from][to];
        }
        for (int via = 0; via < nodes; via++) {
            for (double[] row : paths) {
                double toVia = row[via];
                for (int to = 0; to < nodes; to++) {
                    row[to] = Math.min(row[to], toVia + paths[via][to]);
                }
            }
        }
        return paths;
    }

    /** Returns a graph's nodes, each of weight 1. */
    static Clients nodes(double[][] paths, int facilities) {
        Clients nodes = Clients.builder(paths.length).build();
        return nodes.with(Candidates.at(nodes)
                .matrix(DistanceMatrix.of(paths))
                .count(facilities)
                .build());
    }

    /** Returns towns spread evenly over a square, with log-normal populations that may fall by 90%. */
    static Clients towns(int size, int facilities) {
        Random random = new Random(size);
        Values populations = Values.generate(size, i -> Math.ceil(5000 * Math.exp(random.nextGaussian())));
        Clients towns = Clients.builder(
                        Values.generate(size, i -> random.nextDouble(1000)),
                        Values.generate(size, i -> random.nextDouble(1000)))
                .weights(populations)
                .maxDecrease(Values.generate(size, i -> 0.9 * populations.get(i)))
                .build();
        return towns.with(Candidates.at(towns).count(facilities).build());
    }

    /** Returns the same towns at another census, when each population was between half and twice today's. */
    static Clients earlier(Clients towns) {
        Random random = new Random(-towns.size());
        return towns.toBuilder()
                .weights(Values.generate(towns.size(), i -> towns.weight(i) * Math.pow(2, random.nextDouble(-1, 1))))
                .build();
    }
}
