package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.SiteSet;

/**
 * Splits a rival into changes of the target that concern different clients, such as one swap in the north and another
 * in the south. The rival's row is at least the sum of theirs, so theirs together cut deeper, and save many rounds.
 */
final class RivalParts {
    private final SiteSetScoring scoring;
    private final SiteSet target;
    private final Assignment today;

    RivalParts(SiteSetScoring scoring, SiteSet target) {
        this.scoring = scoring;
        this.target = target;
        today = scoring.assignment(target);
    }

    /** Returns sets that obey the rules, of which one beats the target if the rival does. */
    List<SiteSet> of(SiteSet rival) {
        List<SiteSet> parts = new ArrayList<>();
        List<Integer> rest = new ArrayList<>();
        for (List<Integer> group : linkedChanges(rival)) {
            SiteSet part = afterChanging(group);
            if (scoring.rules.allow(part)) {
                parts.add(part);
            } else {
                rest.addAll(group);
            }
        }
        if (!rest.isEmpty()) {
            SiteSet part = afterChanging(rest);
            parts.add(scoring.rules.allow(part) ? part : rival);
        }
        return parts;
    }

    /** Groups the sites that close or open, so that a client's old and new site are in one group. */
    private Iterable<List<Integer>> linkedChanges(SiteSet rival) {
        int[] leaders = IntStream.range(0, target.candidates().ids().size()).toArray();
        Assignment then = scoring.assignment(rival);
        for (int client = 0; client < scoring.distances.clients().size(); client++) {
            OptionalInt from = today.site(client);
            OptionalInt to = then.site(client);
            if (from.isPresent()
                    && to.isPresent()
                    && !rival.contains(from.getAsInt())
                    && !target.contains(to.getAsInt())) {
                leaders[leader(leaders, from.getAsInt())] = leader(leaders, to.getAsInt());
            }
        }
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int site = 0; site < leaders.length; site++) {
            if (target.contains(site) != rival.contains(site)) {
                groups.computeIfAbsent(leader(leaders, site), key -> new ArrayList<>())
                        .add(site);
            }
        }
        return groups.values();
    }

    private static int leader(int[] leaders, int site) {
        int leader = site;
        while (leaders[leader] != leader) {
            leader = leaders[leader];
        }
        return leader;
    }

    private SiteSet afterChanging(List<Integer> changes) {
        IntStream kept = IntStream.of(target.indices()).filter(site -> !changes.contains(site));
        IntStream opened = changes.stream().mapToInt(site -> site).filter(site -> !target.contains(site));
        return SiteSet.of(target.candidates(), IntStream.concat(kept, opened).toArray());
    }
}
