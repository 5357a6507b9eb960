package org.invloc.internal.sites.centres;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.cover.CoverProblem;
import org.invloc.internal.sites.cover.CoverRules;
import org.invloc.internal.sites.cover.CoverSearch;
import org.invloc.internal.sites.cover.Demand;
import org.jspecify.annotations.Nullable;

/**
 * Finds ever cheaper sets that meet some needs, by covering only the clients that earlier sets left too far away. A few
 * hundred of those decide a problem of many thousands.
 */
final class GrowingCover {
    /** A search that must finish pauses for a report after so many pivots. */
    static final long PIVOTS_BETWEEN_LOOKS = 500;

    private final RuledSites network;
    private final CriticalClients critical;
    private final CoverRules rules;
    private final Needs needs;
    private final Values urgency;
    private final Deadline deadline;

    /** The demand for any site, and then those of the critical clients. */
    private final List<Demand> demands = new ArrayList<>();

    /** None while the last cover has missed some client. */
    private @Nullable CoverSearch search;

    private BitSet latest;
    private double ceiling;
    private double bound;

    /**
     * What is looked for.
     *
     * @param urgency what each client's distance is multiplied by, to choose among those that are too far
     * @param ceiling the most that a set may cost, which may be infinite
     */
    record Goal(CoverRules rules, Needs needs, Values urgency, double ceiling) {}

    /** Starts near a set, which may be empty. */
    GrowingCover(RuledSites network, CriticalClients critical, Goal goal, BitSet start, Deadline deadline) {
        this.network = network;
        this.critical = critical;
        this.deadline = deadline;
        rules = goal.rules();
        needs = goal.needs();
        urgency = goal.urgency();
        ceiling = goal.ceiling();
        demands.add(Demand.required(rules.usable()));
        latest = start;
    }

    /**
     * Searches on, until it has a set that is cheaper than the last.
     *
     * @param mostPivots the pivots for one subset of the clients, after which it pauses
     * @return nothing if it paused, or {@link #isFinished}
     */
    Optional<BitSet> next(long mostPivots) {
        while (true) {
            if (search == null) {
                search = new CoverSearch(problem(), latest, ceiling, deadline);
            }
            Optional<BitSet> cover = search.next(mostPivots);
            if (cover.isEmpty()) {
                return cover;
            }
            latest = cover.get();
            List<Integer> farthest = needs.allowance() > 0 ? List.of() : farthestFrom(latest);
            if (farthest.isEmpty()) {
                ceiling = CoverSearch.ceilingBelow(rules.costOf(latest));
                return cover;
            }
            bound = Math.max(bound, Math.min(search.bound(), rules.costOf(latest)));
            search = null;
            critical.add(farthest.stream().mapToInt(Integer::intValue));
        }
    }

    /** Tells whether it is proved that no set within the ceiling is cheaper than the last. */
    boolean isFinished() {
        return search != null && search.isFinished();
    }

    /** Returns a cost that no set is below, unless the last one is. */
    double bound() {
        return search == null ? bound : Math.max(bound, search.bound());
    }

    private CoverProblem problem() {
        if (needs.allowance() > 0) {
            // Where some may be missed, no few clients decide.
            critical.add(IntStream.range(0, network.clients()));
        }
        while (demands.size() <= critical.size()) {
            demands.add(critical.demand(demands.size() - 1, needs));
        }
        return new CoverProblem(rules, demands, needs.allowance());
    }

    /** Returns for each site of the set the worst client that it does not cover, and as many that reach no site. */
    private List<Integer> farthestFrom(BitSet set) {
        double[] lengths = new double[network.clients()];
        int[] servers = network.distances().nearest(network.setOf(set), lengths);
        int[] stranded = IntStream.range(0, servers.length)
                .filter(client -> servers[client] < 0)
                .toArray();
        // Those without a site are dealt into groups with negative numbers.
        for (int k = 0; k < stranded.length; k++) {
            servers[stranded[k]] = -1 - (int) ((long) k * set.cardinality() / stranded.length);
        }
        Map<Integer, Integer> worst = new TreeMap<>();
        for (int client = 0; client < lengths.length; client++) {
            if (!needs.reach().covers(client, lengths[client])) {
                worst.merge(
                        servers[client],
                        client,
                        (one, other) ->
                                urgency.get(other) * lengths[other] > urgency.get(one) * lengths[one] ? other : one);
            }
        }
        return List.copyOf(worst.values());
    }
}
