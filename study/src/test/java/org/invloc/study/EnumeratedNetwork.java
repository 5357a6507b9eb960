package org.invloc.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A small seeded network, whose sets are all scored apart from the solvers. Whole numbers make ties and zeros common. */
final class EnumeratedNetwork {
    enum Kind {
        MEDIAN,
        SPLIT,
        SINGLE_SOURCE,
        COVER
    }

    static final int RADIUS = 5;

    final int sites;
    final Clients clients;
    final double[] rents;

    /** The transport of each set that is allowed and can serve all. */
    final Map<SiteSet, Double> transports = new LinkedHashMap<>();

    private final Kind kind;
    private final double[][] distances;
    private final double[] demand;
    private final double[] room;

    EnumeratedNetwork(Kind kind, Random random) {
        this.kind = kind;
        sites = 3 + random.nextInt(kind == Kind.SINGLE_SOURCE ? 2 : 4);
        demand = random.ints(5, 0, 5).asDoubleStream().toArray();
        distances = new double[demand.length][];
        Arrays.setAll(
                distances, client -> random.ints(sites, 0, 9).asDoubleStream().toArray());
        rents = random.ints(sites, -2, 9).mapToDouble(rent -> Math.max(0, rent)).toArray();
        room = random.ints(sites, 3, 10).asDoubleStream().toArray();
        double rate = kind == Kind.COVER || random.nextBoolean() ? 1 : 0.3;
        Candidates.Builder rules = Candidates.builder(
                        IntStream.range(0, sites).mapToObj(site -> "S" + site).toList())
                .matrix(DistanceMatrix.of(distances));
        Predicate<SiteSet> allowed = switch (random.nextInt(5)) {
            case 0 -> {
                rules.count(2);
                yield set -> set.size() == 2;
            }
            case 1 -> {
                rules.existing(List.of("S0", "S1")).maxClosures(1);
                yield set -> set.contains(0) || set.contains(1);
            }
            case 2 -> {
                rules.fixed(List.of("S0")).excluded(List.of("S2"));
                yield set -> set.contains(0) && !set.contains(2);
            }
            default -> set -> true;
        };
        Candidates candidates = rules.build();
        Clients costed = Clients.builder(demand.length)
                .weights(Values.of(demand))
                .build()
                .with(candidates)
                .with(new OpeningCosts(Values.of(rents), rate));
        clients = kind == Kind.SPLIT || kind == Kind.SINGLE_SOURCE
                ? costed.with(new Capacities(Values.of(room), kind == Kind.SINGLE_SOURCE))
                : costed;
        for (int bits = 1; bits < 1 << sites; bits++) {
            SiteSet set = SiteSet.of(
                    candidates, BitSet.valueOf(new long[] {bits}).stream().toArray());
            double transport = rate * transport(set.indices());
            if (allowed.test(set) && Double.isFinite(transport)) {
                transports.put(set, transport);
            }
        }
    }

    double transport(SiteSet set) {
        return Objects.requireNonNull(transports.get(set));
    }

    double score(SiteSet set) {
        return transport(set)
                + IntStream.of(set.indices()).mapToDouble(site -> rents[site]).sum();
    }

    private double transport(int[] open) {
        IntToDoubleFunction nearest = client -> IntStream.of(open)
                .mapToDouble(site -> distances[client][site])
                .min()
                .orElseThrow();
        return switch (kind) {
            case MEDIAN ->
                IntStream.range(0, demand.length)
                        .mapToDouble(client -> demand[client] * nearest.applyAsDouble(client))
                        .sum();
            case COVER ->
                IntStream.range(0, demand.length).mapToDouble(nearest).allMatch(distance -> distance <= RADIUS)
                        ? 0
                        : Double.POSITIVE_INFINITY;
            case SPLIT -> split(open);
            case SINGLE_SOURCE -> whole(open, 0, room.clone());
        };
    }

    private double whole(int[] open, int client, double[] left) {
        if (client == demand.length) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int site : open) {
            left[site] -= demand[client];
            if (left[site] >= 0) {
                least = Math.min(least, demand[client] * distances[client][site] + whole(open, client + 1, left));
            }
            left[site] += demand[client];
        }
        return least;
    }

    /** A transportation problem of whole numbers has a whole optimum. */
    private double split(int[] open) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> served = Arrays.stream(demand)
                .mapToObj(weight -> model.addExpression().level(weight))
                .toList();
        for (int site : open) {
            Expression load = model.addExpression().upper(room[site]);
            for (int client = 0; client < demand.length; client++) {
                Variable flow = model.addVariable().lower(0).weight(distances[client][site]);
                load.set(flow, 1);
                served.get(client).set(flow, 1);
            }
        }
        Optimisation.Result result = model.minimise();
        return result.getState().isFeasible() ? Math.rint(result.getValue()) : Double.POSITIVE_INFINITY;
    }
}
