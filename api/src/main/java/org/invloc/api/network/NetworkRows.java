package org.invloc.api.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;

/**
 * The rows against a rival, and against the small changes to the target that it is made of. A rival's row only bounds the
 * sum of many opening costs. Those of a site or a few say which must change, and save most rounds.
 */
final class NetworkRows implements RowSource<SiteSet> {
    private final RowSource<SiteSet> sum;
    private final NetworkTerms network;
    private final SiteSet target;
    private final Problem problem;
    private final Optional<Assignment> today;

    /** A target far behind is beaten by adding any of many sites, and a rival names only a few of them. */
    private boolean hasTriedAdditions;

    NetworkRows(RowSource<SiteSet> sum, NetworkTerms network, SiteSet target, Problem problem) {
        this.sum = sum;
        this.network = network;
        this.target = target;
        this.problem = problem;
        today = network.assignment(target);
    }

    @Override
    public List<Row> rowsAgainst(SiteSet rival, Values costs) {
        List<Row> rows = new ArrayList<>(sum.rowsAgainst(rival, costs));
        if (rows.isEmpty() || problem.setup().method() != Method.EXACT) {
            return rows;
        }
        Set<SiteSet> parts = new LinkedHashSet<>();
        exchanges(rival).forEach((site, partners) -> {
            parts.add(afterChanging(site, Set.of()));
            partners.forEach(partner -> parts.add(afterChanging(site, Set.of(partner))));
            parts.add(bestWith(site, partners, costs));
        });
        if (!hasTriedAdditions) {
            hasTriedAdditions = true;
            IntStream.range(0, costs.size()).forEach(site -> parts.add(afterChanging(site, Set.of())));
        }
        parts.remove(rival);
        parts.stream()
                .filter(part -> Double.isFinite(score(part, costs)))
                .forEach(part -> rows.addAll(sum.rowsAgainst(part, costs)));
        return rows;
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return sum.explain(multipliers);
    }

    /** Returns each site that closes or opens, with those of the other kind that it gives clients to or takes them from. */
    private Map<Integer, Set<Integer>> exchanges(SiteSet rival) {
        Map<Integer, Set<Integer>> partners = new LinkedHashMap<>();
        Stream.of(target.without(rival), rival.without(target))
                .flatMapToInt(changed -> IntStream.of(changed.indices()))
                .forEach(site -> partners.put(site, new LinkedHashSet<>()));
        Optional<Assignment> then = network.assignment(rival);
        for (int client = 0; client < network.clients(); client++) {
            int from = server(today, client);
            int to = server(then, client);
            Set<Integer> ofClosed = partners.get(from);
            Set<Integer> ofOpened = partners.get(to);
            if (ofClosed != null && ofOpened != null) {
                ofClosed.add(to);
                ofOpened.add(from);
            }
        }
        return partners;
    }

    private static int server(Optional<Assignment> assignment, int client) {
        return assignment.map(known -> known.site(client).orElse(-1)).orElse(-1);
    }

    /** Changes a site with all its partners, and then takes back each partner that does not help. */
    private SiteSet bestWith(int site, Set<Integer> partners, Values costs) {
        Set<Integer> kept = new LinkedHashSet<>(partners);
        for (int partner : partners) {
            double with = score(afterChanging(site, kept), costs);
            kept.remove(partner);
            if (score(afterChanging(site, kept), costs) > with) {
                kept.add(partner);
            }
        }
        return afterChanging(site, kept);
    }

    private double score(SiteSet set, Values costs) {
        problem.deadline().check();
        return network.scoreIfAllowed(set, costs);
    }

    private SiteSet afterChanging(int site, Set<Integer> partners) {
        BitSet open = new BitSet();
        IntStream.of(target.indices()).forEach(open::set);
        open.flip(site);
        partners.forEach(open::flip);
        return SiteSet.of(target.candidates(), open.stream().toArray());
    }
}
