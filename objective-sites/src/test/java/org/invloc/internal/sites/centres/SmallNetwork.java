package org.invloc.internal.sites.centres;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;

/** A seeded matrix with ties, zero weights and unreachable pairs, under any rules, and all its sets. */
final class SmallNetwork {
    final Random random;
    final int levels;
    final Candidates candidates;
    final Clients clients;
    private final double[][] distances;

    SmallNetwork(int seed, int mostClients, int mostSites, boolean withCount) {
        random = new Random(new SplittableRandom(seed).nextLong());
        int size = random.nextInt(mostClients / 3, mostClients + 1);
        int sites = random.nextInt(mostSites / 2, mostSites + 1);
        levels = pick(3, 6, 20, 1000);
        double unreachable = pick(0, 0, 1, 4) / 10.0;
        distances = new double[size][sites];
        for (double[] row : distances) {
            Arrays.setAll(
                    row, j -> random.nextDouble() < unreachable ? Double.POSITIVE_INFINITY : random.nextInt(levels));
        }
        List<String> ids = IntStream.range(0, sites).mapToObj(j -> "S" + j).toList();
        int count = 1 + random.nextInt(sites - 1);
        Candidates.Builder builder = Candidates.builder(ids).matrix(DistanceMatrix.of(distances));
        if (withCount) {
            builder.count(count);
        }
        if (random.nextBoolean()) {
            addRules(builder, ids, count);
        }
        candidates = builder.build();
        int kind = random.nextInt(3);
        Values weights = Values.generate(size, i -> switch (kind) {
            case 0 -> 1;
            case 1 -> random.nextInt(4);
            default -> Math.exp(random.nextGaussian());
        });
        double fall = pick(3, 9, 10) / 10.0;
        int leastPrice = hasFreeChanges(seed) ? 0 : 1;
        int rise = pick(1, 5, 1000);
        clients = Clients.builder(size)
                .weights(weights)
                .costIncrease(Values.generate(size, i -> leastPrice + random.nextInt(4)))
                .costDecrease(Values.generate(size, i -> leastPrice + random.nextInt(4)))
                .maxDecrease(Values.generate(size, i -> fall * weights.get(i)))
                .maxIncrease(Values.filled(size, rise))
                .build()
                .with(candidates);
    }

    /** Some set of the count obeys these rules: one that has the fixed site and as many existing ones as fit. */
    private void addRules(Candidates.Builder builder, List<String> ids, int count) {
        builder.fixed(ids.subList(0, random.nextInt(2)));
        List<String> excluded =
                ids.stream().skip(count).filter(id -> random.nextInt(5) == 0).toList();
        List<String> existing = ids.stream().filter(id -> random.nextInt(5) < 2).toList();
        builder.excluded(excluded).existing(existing);
        if (!existing.isEmpty()) {
            int lost = (int) existing.stream().filter(excluded::contains).count();
            builder.maxClosures(Math.max(lost, existing.size() - count + 1) + random.nextInt(2));
        }
        if (random.nextInt(4) == 0) {
            builder.maxDistance(0.8 * levels);
        }
    }

    static boolean hasFreeChanges(int seed) {
        return seed % 5 == 0;
    }

    int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns every set that obeys the rules. */
    List<SiteSet> sets() {
        return setsOfAnySize().stream()
                .filter(set -> set.size() == candidates.givenCount().orElse(set.size()))
                .toList();
    }

    List<SiteSet> setsOfAnySize() {
        int sites = candidates.ids().size();
        return IntStream.range(1, 1 << sites)
                .mapToObj(mask -> SiteSet.of(
                        candidates,
                        IntStream.range(0, sites)
                                .filter(j -> (mask >> j & 1) == 1)
                                .toArray()))
                .filter(set -> candidates.fixed().without(set).size() == 0
                        && set.without(candidates.excluded()).size() == set.size()
                        && candidates.existing().without(set).size() <= candidates.maxClosures())
                .toList();
    }

    double[] lengths(SiteSet set) {
        double[] lengths = new double[distances.length];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        for (int site : set.indices()) {
            for (int i = 0; i < lengths.length; i++) {
                if (distances[i][site] <= candidates.maxDistance()) {
                    lengths[i] = Math.min(lengths[i], distances[i][site]);
                }
            }
        }
        return lengths;
    }

    boolean reachesAll(SiteSet set) {
        return Arrays.stream(lengths(set)).allMatch(Double::isFinite);
    }

    double largest(SiteSet set, Values weights) {
        double[] lengths = lengths(set);
        return IntStream.range(0, lengths.length)
                .mapToDouble(i -> weights.get(i) * lengths[i])
                .max()
                .orElseThrow();
    }

    double total(SiteSet set) {
        double[] lengths = lengths(set);
        return Values.generate(lengths.length, i -> clients.weight(i) * lengths[i])
                .sum();
    }
}
