package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;

/** A seeded matrix with many ties, no symmetry and unreachable pairs, under any rules and costs, and what enumeration says of it. */
final class Instance {
    final Random random;
    final double[][] distances;
    final Clients clients;
    final Candidates candidates;

    /** NaN for the p-median. */
    final double radius;

    final double rate;
    private final Values openingCosts;
    private final boolean anySize;

    Instance(int seed, int mostClients, int mostSites) {
        random = new Random(new SplittableRandom(seed).nextLong());
        int size = random.nextInt(mostClients / 3, mostClients + 1);
        int sites = random.nextInt(mostSites / 3, mostSites + 1);
        int levels = pick(2, 3, 5, 20, 1000);
        double unit = pick(1, 1, 10, 7) == 1 ? 1 : 0.1;
        double unreachable = pick(0, 0, 1, 3, 6) / 10.0;
        distances = new double[size][sites];
        for (double[] row : distances) {
            Arrays.setAll(
                    row,
                    j -> random.nextDouble() < unreachable ? Double.POSITIVE_INFINITY : unit * random.nextInt(levels));
        }
        radius = seed % 3 == 0 ? unit * (random.nextInt(levels) / 3 + 0.5) : Double.NaN;
        if (covers()) {
            // A radius that covers no pair, or all, is refused.
            distances[0][0] = radius;
            distances[1][0] = 2 * radius;
        }
        List<String> ids = IntStream.range(0, sites).mapToObj(j -> "S" + j).toList();
        int count = 1 + random.nextInt(random.nextInt(4) == 0 ? sites : Math.max(1, sites / 2));
        // Plain instances and those with rules or costs take turns.
        boolean hasCosts = !covers() && seed % 4 >= 2;
        anySize = hasCosts && random.nextInt(3) > 0;
        Candidates.Builder builder = Candidates.builder(ids)
                .matrix(DistanceMatrix.of(distances))
                .fixed(ids.subList(0, random.nextInt(3) == 0 ? random.nextInt(count + 1) : 0));
        if (!anySize) {
            builder.count(count);
        }
        if (seed % 2 == 1) {
            addRules(builder, ids, count, unit * levels);
        }
        candidates = builder.build();
        rate = hasCosts ? pick(0, 2, 2, 2, 2, 5, 5) / 2.0 : 1;
        double rent = hasCosts ? unit * levels * size * pick(1, 5, 30) / 100 : 0;
        boolean round = random.nextBoolean();
        openingCosts =
                Values.generate(sites, j -> round ? Math.ceil(rent) * random.nextInt(3) : rent * random.nextDouble());
        Values weights = weights(size);
        double fall = pick(1, 2, 9, 10) / 10.0;
        Clients plain = Clients.builder(size)
                .weights(weights)
                .costIncrease(Values.generate(size, i -> 1 + random.nextInt(4)))
                .costDecrease(Values.generate(size, i -> 1 + random.nextInt(4)))
                .maxDecrease(Values.generate(size, i -> fall * weights.get(i)))
                .build()
                .with(candidates);
        clients = hasCosts ? plain.with(new OpeningCosts(openingCosts, rate)) : plain;
    }

    private void addRules(Candidates.Builder builder, List<String> ids, int count, double farthest) {
        List<String> excluded =
                ids.stream().skip(count).filter(id -> random.nextInt(5) == 0).toList();
        List<String> existing = ids.stream().filter(id -> random.nextInt(5) < 2).toList();
        builder.excluded(excluded).existing(existing);
        if (!existing.isEmpty()) {
            int lost = (int) existing.stream().filter(excluded::contains).count();
            builder.maxClosures(Math.max(lost, existing.size() - count) + random.nextInt(2));
        }
        if (random.nextInt(4) == 0) {
            builder.maxDistance(covers() ? 2 * radius : 0.83 * farthest);
        }
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Values weights(int size) {
        int kind = random.nextInt(4);
        return Values.generate(size, i -> switch (kind) {
            case 0 -> 1;
            case 1 -> random.nextInt(4) / 3.0;
            case 2 -> random.nextDouble();
            default -> Math.exp(3 * random.nextGaussian());
        });
    }

    boolean covers() {
        return !Double.isNaN(radius);
    }

    InverseSolver.Builder solver() {
        return covers()
                ? InverseSolver.builder().objective("max-cover").set("radius", Double.toString(radius))
                : InverseSolver.builder().objective("p-median");
    }

    /** Returns every set that obeys the rules and, for the p-median, reaches all clients. */
    List<SiteSet> sets() {
        List<SiteSet> sets = new ArrayList<>();
        int fixed = mask(candidates.fixed());
        int excluded = mask(candidates.excluded());
        int existing = mask(candidates.existing());
        for (int mask = 1; mask < 1 << distances[0].length; mask++) {
            if ((anySize || Integer.bitCount(mask) == candidates.count())
                    && (mask & fixed) == fixed
                    && (mask & excluded) == 0
                    && Integer.bitCount(existing & ~mask) <= candidates.maxClosures()) {
                int bits = mask;
                SiteSet set = SiteSet.of(
                        candidates,
                        IntStream.range(0, distances[0].length)
                                .filter(j -> (bits >> j & 1) == 1)
                                .toArray());
                if (Arrays.stream(terms(set)).allMatch(Double::isFinite)) {
                    sets.add(set);
                }
            }
        }
        return sets;
    }

    private static int mask(SiteSet set) {
        return IntStream.of(set.indices()).map(site -> 1 << site).sum();
    }

    double openingCost(SiteSet set) {
        return IntStream.of(set.indices()).mapToDouble(openingCosts::get).sum();
    }

    /** Returns the rate times each client's distance to its nearest site or, for a cover, 1 if that is too far. */
    double[] terms(SiteSet set) {
        int[] open = set.indices();
        double[] terms = new double[distances.length];
        for (int i = 0; i < terms.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (int site : open) {
                least = Math.min(least, distances[i][site]);
            }
            terms[i] = covers() ? (least <= radius ? 0 : 1) : rate * least;
            if (!covers() && (least > candidates.maxDistance() || Double.isInfinite(least))) {
                terms[i] = Double.POSITIVE_INFINITY;
            }
        }
        return terms;
    }

    double score(SiteSet set, Values weights) {
        double[] terms = terms(set);
        return openingCost(set)
                + IntStream.range(0, terms.length)
                        .mapToDouble(i -> weights.get(i) * terms[i])
                        .sum();
    }
}
