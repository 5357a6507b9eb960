package org.invloc.internal.sites.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;

/** A seeded problem with ties, zeros, tight capacities, unreachable pairs and rules, small enough to enumerate. */
final class SmallNetwork {
    final double[] weights;
    final double[] capacities;
    final double[][] distances;
    final boolean singleSource;
    final Candidates candidates;
    final Clients clients;

    private final SplittableRandom random;
    private final boolean whole;
    private final double[] openingCosts;
    private final double rate;
    private final int count;

    SmallNetwork(int seed, int mostClients, int mostSites, boolean singleSource) {
        this.singleSource = singleSource;
        random = new SplittableRandom(seed);
        whole = random.nextBoolean();
        int sites = random.nextInt(2, mostSites + 1);
        weights = numbers(random.nextInt(mostClients / 2, mostClients + 1), 6);
        int needed = random.nextInt(1, sites);
        capacities = capacities(sites, Arrays.stream(weights).sum() / needed);
        double unreachable = random.nextInt(3) == 0 ? 0.25 : 0;
        distances = new double[weights.length][];
        Arrays.setAll(
                distances,
                client -> Arrays.stream(numbers(sites, 9))
                        .map(distance -> random.nextDouble() < unreachable ? Double.POSITIVE_INFINITY : distance)
                        .toArray());
        boolean priced = random.nextInt(3) > 0;
        openingCosts = priced ? numbers(sites, 40) : new double[sites];
        rate = priced ? new double[] {1, 1, 1, 0.3, 7, 0}[random.nextInt(6)] : 1;
        count = priced && random.nextBoolean() ? 0 : Math.min(sites, needed + random.nextInt(2));
        candidates = candidates(sites);
        Clients limited = Clients.builder(weights.length)
                .weights(Values.of(weights))
                .build()
                .with(candidates)
                .with(new Capacities(Values.of(capacities), singleSource));
        clients = priced ? limited.with(new OpeningCosts(Values.of(openingCosts), rate)) : limited;
    }

    /** Returns the sets that keep the rules, whatever they hold. */
    List<SiteSet> sets() {
        List<SiteSet> sets = new ArrayList<>();
        for (int mask = 1; mask < 1 << capacities.length; mask++) {
            int members = mask;
            IntPredicate has = site -> (members >> site & 1) == 1;
            if ((count == 0 || Integer.bitCount(mask) == count)
                    && IntStream.of(candidates.fixed().indices()).allMatch(has)
                    && IntStream.of(candidates.excluded().indices()).noneMatch(has)
                    && IntStream.of(candidates.existing().indices())
                                    .filter(has.negate())
                                    .count()
                            <= candidates.maxClosures()) {
                sets.add(SiteSet.of(
                        candidates,
                        IntStream.range(0, capacities.length).filter(has).toArray()));
            }
        }
        return sets;
    }

    /** Returns a set's value, or infinity if it cannot serve all. */
    double value(SiteSet set) {
        int[] sites = set.indices();
        double[] rooms =
                IntStream.of(sites).mapToDouble(site -> capacities[site]).toArray();
        double[][] lengths = Arrays.stream(distances)
                .map(row -> IntStream.of(sites)
                        .mapToDouble(
                                site -> row[site] <= candidates.maxDistance() ? row[site] : Double.POSITIVE_INFINITY)
                        .toArray())
                .toArray(double[][]::new);
        double transport = singleSource
                ? PlainTransport.whole(weights, rooms, lengths)
                : PlainTransport.split(weights, rooms, lengths);
        return transport == Double.POSITIVE_INFINITY ? transport : valueOf(set, transport);
    }

    double valueOf(SiteSet set, double weightedDistance) {
        return rate * weightedDistance
                + IntStream.of(set.indices())
                        .mapToDouble(site -> openingCosts[site])
                        .sum();
    }

    private double[] numbers(int size, int most) {
        return IntStream.range(0, size)
                .mapToDouble(
                        k -> random.nextInt(8) == 0 ? 0 : whole ? random.nextInt(1, most) : random.nextDouble(most))
                .toArray();
    }

    /** Equal capacities just suffice, and unequal ones may be zero or unlimited. */
    private double[] capacities(int sites, double fairShare) {
        boolean equal = random.nextInt(3) == 0;
        double spare = singleSource || random.nextBoolean() ? 1.15 : 1;
        return IntStream.range(0, sites)
                .mapToDouble(site -> equal
                        ? spare
                        : switch (random.nextInt(16)) {
                            case 0 -> 0;
                            case 1 -> Double.POSITIVE_INFINITY;
                            default -> random.nextDouble(0.5, 1.6);
                        })
                .map(factor -> Double.isInfinite(factor) ? factor : factor * fairShare)
                .map(capacity -> whole ? Math.ceil(capacity) : capacity)
                .toArray();
    }

    private Candidates candidates(int sites) {
        List<String> ids =
                IntStream.range(0, sites).mapToObj(site -> "S" + site).toList();
        Candidates.Builder builder = Candidates.builder(ids).matrix(DistanceMatrix.of(distances));
        if (count > 0) {
            builder.count(count);
        }
        if (random.nextInt(4) == 0) {
            builder.fixed(ids.subList(0, 1));
        }
        if (random.nextInt(4) == 0) {
            builder.excluded(ids.subList(sites - 1, sites));
        }
        if (random.nextInt(3) == 0) {
            builder.existing(ids.subList(random.nextInt(sites - 1), sites - 1)).maxClosures(random.nextInt(3));
        }
        return builder.maxDistance(random.nextInt(5) == 0 ? 7 : Double.POSITIVE_INFINITY)
                .build();
    }
}
