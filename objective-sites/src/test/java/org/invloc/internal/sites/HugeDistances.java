package org.invloc.internal.sites;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Groups;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;

/** A seeded p-median whose matrix discourages some pairs by a huge distance, and its cost with a row for every set. */
final class HugeDistances {
    private static final BigDecimal MISSED = new BigDecimal("-1e-30");

    final Random random;
    final double[][] distances;
    final Clients clients;
    final SiteSet target;
    final List<SiteSet> sets = new ArrayList<>();
    final boolean relative;

    /** How many groups keep their totals. Client i is in the group i modulo this. */
    final int groups;

    HugeDistances(int seed, double huge, int mostClients) {
        random = new Random(new SplittableRandom(seed).nextLong());
        int size = random.nextInt(3, mostClients + 1);
        int sites = random.nextInt(2, 10);
        double hugeShare = 0.1 + 0.6 * random.nextDouble();
        int unit = random.nextBoolean() ? 1 : 10;
        distances = new double[size][sites];
        for (double[] row : distances) {
            Arrays.setAll(row, j -> random.nextDouble() < hugeShare ? huge : unit * random.nextInt(1, 60 / unit));
        }
        Candidates candidates = Candidates.builder(
                        IntStream.range(0, sites).mapToObj(j -> "S" + j).toList())
                .matrix(DistanceMatrix.of(distances))
                .count(random.nextInt(1, Math.min(4, sites)))
                .build();
        for (int mask = 0; mask < 1 << sites; mask++) {
            int members = mask;
            if (Integer.bitCount(mask) == candidates.count()) {
                int[] open = IntStream.range(0, sites)
                        .filter(j -> (members >> j & 1) == 1)
                        .toArray();
                sets.add(SiteSet.of(candidates, open));
            }
        }
        target = sets.get(random.nextInt(sets.size()));
        clients = randomClients(size).with(candidates);
        relative = random.nextInt(3) == 0;
        groups = Math.min(size, new int[] {0, 1, 1, 1, 2, 3, 6}[random.nextInt(7)]);
    }

    private Clients randomClients(int size) {
        Values weights = Values.generate(size, i -> Math.ceil(Math.exp(7 + 1.2 * random.nextGaussian())));
        boolean priced = random.nextBoolean();
        double rise = random.nextInt(4) == 0 ? 2 : Double.POSITIVE_INFINITY;
        double fall = random.nextInt(5) == 0 ? 0.75 : 1;
        return Clients.builder(size)
                .weights(weights)
                .costIncrease(Values.generate(size, i -> priced ? random.nextInt(5, 100) / 10.0 : 1))
                .costDecrease(Values.generate(size, i -> priced ? random.nextInt(5, 100) / 10.0 : 1))
                .maxIncrease(Values.generate(size, i -> rise * weights.get(i)))
                .maxDecrease(Values.generate(size, i -> fall * weights.get(i)))
                .build();
    }

    InverseSolver.Builder solver(ChangeCost cost) {
        return InverseSolver.builder()
                .objective("p-median")
                .cost(cost)
                .relative(relative && cost != ChangeCost.HAMMING)
                .keepTotal(groups == 1);
    }

    SolveRequest request() {
        SolveRequest request = SolveRequest.of(clients, target);
        List<String> labels = IntStream.range(0, clients.size())
                .mapToObj(i -> "G" + i % Math.max(1, groups))
                .toList();
        return groups > 1 ? request.withGroups(Groups.of("region", labels)) : request;
    }

    /** Returns the least convex cost of bringing the target within a share of every set, unless no weights do. */
    OptionalDouble leastCost(ChangeCost cost, double share) {
        return leastCost(cost, share, List.of());
    }

    /** Returns the least Hamming cost, by trying each choice of a rise, a fall or neither for each client. */
    OptionalDouble leastHammingCost(double share) {
        int size = clients.size();
        List<Integer> choices = IntStream.range(0, 1 << 2 * size)
                .filter(changes -> (changes & changes >> size) == 0)
                .boxed()
                .sorted(Comparator.comparingDouble(this::hammingCost))
                .toList();
        if (leastCost(ChangeCost.LINEAR, share).isEmpty()) {
            return OptionalDouble.empty();
        }
        return choices.stream()
                .filter(changes -> {
                    BigDecimal[] noOthers = line(j -> j < 2 * size && (changes >> j & 1) == 0 ? -1 : 0, 0);
                    return leastCost(ChangeCost.LINEAR, share, List.<BigDecimal[]>of(noOthers))
                            .isPresent();
                })
                .mapToDouble(this::hammingCost)
                .findFirst();
    }

    private double hammingCost(int changes) {
        return IntStream.range(0, 2 * clients.size())
                .filter(j -> (changes >> j & 1) == 1)
                .mapToDouble(this::givenPrice)
                .sum();
    }

    /** The unknowns are each client's rise, each client's fall, and the largest priced change. */
    private OptionalDouble leastCost(ChangeCost cost, double share, List<BigDecimal[]> further) {
        int peak = 2 * clients.size();
        double[] linear = new double[peak + 1];
        double[] quadratic = new double[peak + 1];
        List<BigDecimal[]> waiting = conditions(share);
        for (int j = 0; j < peak; j++) {
            int change = j;
            double price = givenPrice(j) / (relative ? clients.weight(j % clients.size()) : 1);
            linear[j] = cost == ChangeCost.LINEAR ? price : 0;
            quadratic[j] = cost == ChangeCost.QUADRATIC ? price : 0;
            if (cost == ChangeCost.CHEBYSHEV) {
                waiting.add(line(k -> k == peak ? 1 : k == change ? -price : 0, 0));
            }
        }
        linear[peak] = 1;
        List<BigDecimal[]> taken = new ArrayList<>(further);
        while (true) {
            Optional<BigDecimal[]> solution = Lemke.solve(linear, quadratic, taken);
            if (solution.isEmpty()) {
                return OptionalDouble.empty();
            }
            BigDecimal[] x = solution.get();
            List<BigDecimal[]> missed = waiting.stream()
                    .filter(condition -> surplus(condition, x).compareTo(MISSED) < 0)
                    .limit(clients.size())
                    .toList();
            if (missed.isEmpty()) {
                return OptionalDouble.of(IntStream.rangeClosed(0, peak)
                        .mapToDouble(j -> x[j].doubleValue() * (linear[j] + quadratic[j] * x[j].doubleValue()))
                        .sum());
            }
            taken.addAll(missed);
        }
    }

    private double givenPrice(int change) {
        int size = clients.size();
        return change < size ? clients.costIncrease(change) : clients.costDecrease(change - size);
    }

    private List<BigDecimal[]> conditions(double share) {
        int size = clients.size();
        List<BigDecimal[]> conditions = new ArrayList<>();
        for (int j = 0; j < 2 * size; j++) {
            int change = j;
            double bound = j < size ? clients.maxIncrease(j) : clients.maxDecrease(j - size);
            if (Double.isFinite(bound)) {
                conditions.add(line(k -> k == change ? -1 : 0, bound));
            }
        }
        for (int g = 0; g < 2 * groups; g++) {
            int group = g / 2;
            int sign = g % 2 == 0 ? 1 : -1;
            conditions.add(line(k -> k < 2 * size && k % size % groups == group ? (k < size ? sign : -sign) : 0, 0));
        }
        BigDecimal allowance = BigDecimal.ONE.add(new BigDecimal(share));
        for (SiteSet rival : sets) {
            BigDecimal[] row = line(k -> 0, 0);
            for (int i = 0; i < size; i++) {
                row[i] = allowance
                        .multiply(new BigDecimal(nearest(i, rival)))
                        .subtract(new BigDecimal(nearest(i, target)));
                row[size + i] = row[i].negate();
                row[row.length - 1] = row[row.length - 1].add(row[i].multiply(new BigDecimal(clients.weight(i))));
            }
            conditions.add(row);
        }
        return conditions;
    }

    double gapToday() {
        return score(target) / sets.stream().mapToDouble(this::score).min().orElseThrow() - 1;
    }

    private double score(SiteSet set) {
        return Values.generate(clients.size(), i -> clients.weight(i) * nearest(i, set))
                .sum();
    }

    private double nearest(int client, SiteSet set) {
        return IntStream.of(set.indices())
                .mapToDouble(site -> distances[client][site])
                .min()
                .orElseThrow();
    }

    private BigDecimal[] line(IntFunction<Number> coefficient, double constant) {
        int unknowns = 2 * clients.size() + 1;
        return IntStream.rangeClosed(0, unknowns)
                .mapToObj(
                        j -> new BigDecimal(j < unknowns ? coefficient.apply(j).doubleValue() : constant))
                .toArray(BigDecimal[]::new);
    }

    private static BigDecimal surplus(BigDecimal[] condition, BigDecimal[] x) {
        return IntStream.range(0, x.length)
                .filter(j -> x[j].signum() != 0)
                .mapToObj(j -> condition[j].multiply(x[j]))
                .reduce(condition[x.length], BigDecimal::add);
    }
}
