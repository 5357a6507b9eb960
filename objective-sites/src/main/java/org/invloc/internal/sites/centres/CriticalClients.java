package org.invloc.internal.sites.centres;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.cover.CoverProblem;
import org.invloc.internal.sites.cover.CoverSearch;
import org.invloc.internal.sites.cover.Demand;

/**
 * Decides whether some sites can keep every client at a level, by covering only the clients that earlier sets left too
 * far away. A few hundred of those decide a problem of many thousands.
 */
final class CriticalClients {
    /** Once this share of the clients is critical, taking all costs less than finding them, and tightens the bounds. */
    private static final double MOST_CRITICAL = 0.25;

    private final RuledSites network;
    private final Values weights;
    private final Deadline deadline;

    /** Each critical client's distances to the sites. */
    private final Map<Integer, Values> critical = new LinkedHashMap<>();

    /**
     * What a probe found.
     *
     * @param cover a set that keeps every client at the level
     * @param isRefuted whether it is proved that there is none
     */
    record Outcome(Optional<BitSet> cover, boolean isRefuted) {}

    /** How hard a probe tries on each subset of the clients. */
    @FunctionalInterface
    interface Effort {
        Optional<BitSet> spendOn(CoverSearch search);
    }

    CriticalClients(RuledSites network, Values weights, Deadline deadline) {
        this.network = network;
        this.weights = weights;
        this.deadline = deadline;
    }

    /** Looks for a set of at most so many sites, starting near another. */
    Outcome probe(double level, int most, BitSet start, Effort effort) {
        Needs.Reach reach = Needs.atLevel(level, weights).reach();
        List<Demand> demands = new ArrayList<>(List.of(network.anySite()));
        critical.forEach((client, toSites) -> demands.add(Demand.required(network.covering(client, toSites, reach))));
        BitSet latest = start;
        while (true) {
            CoverSearch search = new CoverSearch(
                    new CoverProblem(network.rules().countingSites(), demands, 0), latest, most, deadline);
            Optional<BitSet> cover = effort.spendOn(search);
            if (cover.isEmpty()) {
                return new Outcome(cover, search.isFinished());
            }
            latest = cover.get();
            List<Integer> farthest = farthestFrom(latest, reach);
            if (farthest.isEmpty()) {
                return new Outcome(cover, false);
            }
            for (int client : critical.size() > MOST_CRITICAL * network.clients() ? allOthers() : farthest) {
                Values toSites = network.distances().fromClient(client);
                critical.put(client, toSites);
                demands.add(Demand.required(network.covering(client, toSites, reach)));
            }
        }
    }

    /** Returns the least level above a refuted one at which any site covers another critical client, or infinity. */
    double levelAfter(double level) {
        double next = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, Values> client : critical.entrySet()) {
            Values toSites = client.getValue();
            for (int site = 0; site < toSites.size(); site++) {
                double term = weights.get(client.getKey()) * toSites.get(site);
                next = term > level && term < next ? term : next;
            }
        }
        return next;
    }

    private List<Integer> allOthers() {
        return IntStream.range(0, network.clients())
                .filter(client -> !critical.containsKey(client))
                .boxed()
                .toList();
    }

    /** Returns for each site of the set the worst of its clients that it does not cover, and one that none reaches. */
    private List<Integer> farthestFrom(BitSet set, Needs.Reach reach) {
        double[] lengths = new double[network.clients()];
        int[] servers = network.distances().nearest(network.setOf(set), lengths);
        Map<Integer, Integer> worst = new TreeMap<>();
        for (int client = 0; client < lengths.length; client++) {
            if (!reach.covers(client, lengths[client])) {
                worst.merge(
                        servers[client],
                        client,
                        (one, other) ->
                                weights.get(other) * lengths[other] > weights.get(one) * lengths[one] ? other : one);
            }
        }
        return List.copyOf(worst.values());
    }
}
