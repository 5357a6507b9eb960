package org.invloc.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Values;

/** Seeded problems with several facilities. */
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

    /** Returns towns spread evenly over a square, each a candidate, with log-normal populations that may fall by 90%. */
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

    /** Returns such towns and depots elsewhere, with rents under which about so many depots pay. */
    static Clients depotsForRent(int size, int sites, int paying) {
        Clients towns = towns(size, 1);
        Random random = new Random(sites);
        double[][] distances = new double[size][sites];
        for (int site = 0; site < sites; site++) {
            double x = random.nextDouble(1000);
            double y = random.nextDouble(1000);
            for (int town = 0; town < size; town++) {
                distances[town][site] =
                        Math.hypot(towns.point(town).x() - x, towns.point(town).y() - y);
            }
        }
        // With p depots a town is about 400/√p away, and the rent is what one more depot would save.
        double rent = 200 * towns.weights().sum() / Math.pow(paying, 1.5);
        return withRents(towns, distances, Values.generate(sites, site -> rent * random.nextDouble(0.7, 1.3)));
    }

    /** Returns towns and depots for rent, where a depot holds about 0.9 of what it would serve without a limit. */
    static Clients limitedDepots(int size, int sites, int paying, boolean singleSource) {
        Clients towns = depotsForRent(size, sites, paying);
        Random random = new Random(-sites);
        double load = towns.weights().sum() / paying;
        return towns.with(new Capacities(
                Values.generate(sites, site -> Math.ceil(load * random.nextDouble(0.6, 1.2))), singleSource));
    }

    /** Returns costs without any geometry, which leave the linear relaxation far from whole. */
    static Clients scatteredCosts(int size) {
        Random random = new Random(size);
        double[][] costs = new double[size][size];
        for (double[] row : costs) {
            Arrays.setAll(row, site -> random.nextDouble(2, 20));
        }
        return withRents(
                Clients.builder(size).build(),
                costs,
                Values.generate(size, site -> size * random.nextDouble(0.5, 1.5)));
    }

    private static Clients withRents(Clients clients, double[][] distances, Values rents) {
        List<String> ids = IntStream.rangeClosed(1, rents.size())
                .mapToObj(Integer::toString)
                .toList();
        return clients.with(Candidates.builder(ids)
                        .matrix(DistanceMatrix.of(distances))
                        .build())
                .with(OpeningCosts.of(rents));
    }

    /** Returns the same towns at another census, when each population was between half and twice today's. */
    static Clients earlier(Clients towns) {
        Random random = new Random(-towns.size());
        return towns.toBuilder()
                .weights(Values.generate(towns.size(), i -> towns.weight(i) * Math.pow(2, random.nextDouble(-1, 1))))
                .build();
    }
}
