package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.MergedClients;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.SwapSearch;

/**
 * Finds sets that beat a target by swaps alone, and remembers them for the next weights.
 *
 * <p>Weights that are nearly right make dozens of sets tie, and those that still lead are mostly other mixes of the same
 * few sites. Among those sites the clients merge into a small problem, on which hundreds of starts cost less than a few
 * on the whole one. Only the best that come out are then tried against all sites. If none leads, more are, and then
 * many more mixes.
 */
final class NearbyRivals {
    /** So many of the latest rivals are starts, and lend their sites to the small problem. */
    private static final int REMEMBERED = 100;

    private static final int MIXES_PER_START = 4;
    private static final int TRIED_AGAINST_ALL = 4;
    private static final int MOST_RIVALS = 30;

    /** Sets are scored in the lists' order until so many do not lead. The lists may charge one less than it pays. */
    private static final int MOST_MISSES = 4;

    /** The exact search that follows a failure costs as much as many generations. */
    private static final int LAST_GENERATIONS = 10;

    private static final double SITES_DROPPED = 1.5;

    private final SiteSetScoring scoring;
    private final BiFunction<SiteSet, Values, CostLists> listsAround;
    private final Set<SiteSet> latest = new LinkedHashSet<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private List<SiteSet> lastRanking = List.of();

    /** Takes what makes the lists for swaps near a set, under weights. */
    NearbyRivals(SiteSetScoring scoring, BiFunction<SiteSet, Values, CostLists> listsAround) {
        this.scoring = scoring;
        this.listsAround = listsAround;
    }

    /** Keeps sets as starts, and forgets the oldest. */
    void remember(Collection<SiteSet> sets) {
        sets.forEach(latest::remove);
        latest.addAll(sets);
        latest.stream().limit(Math.max(0, latest.size() - REMEMBERED)).toList().forEach(latest::remove);
    }

    /** Returns the set that looked best in the last search. */
    SiteSet bestOr(SiteSet other) {
        return lastRanking.isEmpty() ? other : lastRanking.get(0);
    }

    /** Returns sets that lead the target by more than the share, the best first. */
    List<SiteSet> find(List<SiteSet> binding, SiteSet target, Values weights, double share) {
        CostLists whole = listsAround.apply(bestOr(target), weights);
        List<SiteSet> starts = union(List.of(target), binding);
        int effort = Math.min(MOST_RIVALS, starts.size());
        Map<SiteSet, Double> values = new LinkedHashMap<>();
        breed(union(starts, latest), 1, effort, whole, values);
        List<SiteSet> leading = leading(values, target, weights, share);
        if (leading.isEmpty()) {
            descend(whole, union(starts, best(values, MOST_RIVALS)), values);
            leading = leading(values, target, weights, share);
        }
        if (leading.isEmpty()) {
            descend(whole, mixes(starts, effort), values);
            breed(union(best(values, REMEMBERED), latest), LAST_GENERATIONS, effort, whole, values);
            leading = leading(values, target, weights, share);
        }
        remember(lastRanking.subList(0, Math.min(MOST_RIVALS, lastRanking.size())));
        return share > 0 || leading.isEmpty()
                ? leading
                : Stream.concat(leading.stream(), swapsOf(target, whole, weights))
                        .distinct()
                        .toList();
    }

    /** Swaps among the sites of some sets, from them and from mixes of the best, and then among all sites. */
    private void breed(List<SiteSet> sets, int generations, int effort, CostLists whole, Map<SiteSet, Double> values) {
        CostLists narrow = amongSitesOf(sets, whole);
        descend(narrow, sets, values);
        for (int generation = 0; generation < generations; generation++) {
            descend(narrow, mixes(best(values, REMEMBERED), MIXES_PER_START * effort), values);
        }
        descend(whole, best(values, TRIED_AGAINST_ALL), values);
    }

    private static List<SiteSet> union(Collection<SiteSet> one, Collection<SiteSet> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }

    /** Returns the problem in which all other sites are closed, with its clients merged. */
    private static CostLists amongSitesOf(List<SiteSet> sets, CostLists whole) {
        boolean[] used = new boolean[whole.siteCount()];
        sets.forEach(set -> IntStream.of(whole.choice().local(set.indices())).forEach(site -> used[site] = true));
        IntStream.of(whole.quota().nearest(whole.choice().local(sets.get(0).indices()), new SplittableRandom(1)))
                .forEach(site -> used[site] = true);
        SiteStates states = new SiteStates(used.length);
        IntStream.range(0, used.length).filter(site -> !used[site]).forEach(site -> states.decide(site, false));
        CostLists few = whole.restrictedTo(states, client -> Double.POSITIVE_INFINITY);
        return new MergedClients(few, new double[few.clients()]).lists();
    }

    /** Returns sets with the sites that two share and half of their others, less a few. The rules may not allow them. */
    private List<SiteSet> mixes(List<SiteSet> parents, int count) {
        List<SiteSet> mixes = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            SiteSet one = parents.get(k % parents.size());
            SiteSet other = parents.get(random.nextInt(parents.size()));
            int[] sites = IntStream.concat(
                            IntStream.of(one.indices()),
                            IntStream.of(other.without(one).indices()))
                    .filter(site -> (one.contains(site) && other.contains(site)) || random.nextBoolean())
                    .filter(site -> random.nextDouble() * one.size() > SITES_DROPPED)
                    .toArray();
            mixes.add(SiteSet.of(one.candidates(), sites));
        }
        return mixes;
    }

    /** Swaps from each start, on all cores, and notes the sets that come out with their values. */
    private void descend(CostLists lists, List<SiteSet> starts, Map<SiteSet, Double> values) {
        List<int[]> allowed = starts.stream()
                .map(start -> lists.quota().nearest(lists.choice().local(start.indices()), random))
                .toList();
        List<Map.Entry<SiteSet, Double>> ends = Chunks.map(allowed.size(), 1, (from, to) -> {
            int[] end = new SwapSearch(lists, scoring.distances.deadline()).improved(allowed.get(from));
            return Map.entry(setOf(end, lists), lists.value(end));
        });
        scoring.distances.deadline().check();
        ends.forEach(end -> values.put(end.getKey(), end.getValue()));
    }

    private static List<SiteSet> best(Map<SiteSet, Double> values, int most) {
        return values.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<SiteSet> leading(Map<SiteSet, Double> values, SiteSet target, Values weights, double share) {
        lastRanking = best(values, REMEMBERED);
        List<SiteSet> leading = new ArrayList<>();
        int misses = 0;
        for (int k = 0; k < lastRanking.size() && leading.size() < MOST_RIVALS && misses < MOST_MISSES; k++) {
            if (leads(lastRanking.get(k), target, weights, share)) {
                leading.add(lastRanking.get(k));
            } else {
                misses++;
            }
        }
        return leading;
    }

    /** Without a share a single swap can lead, and its row says most plainly what must change. */
    private Stream<SiteSet> swapsOf(SiteSet target, CostLists lists, Values weights) {
        int[] start = lists.quota().nearest(lists.choice().local(target.indices()), random);
        return new SwapSearch(lists, scoring.distances.deadline())
                .payingSwaps(start).stream()
                        .map(set -> setOf(set, lists))
                        .filter(set -> leads(set, target, weights, 0));
    }

    private boolean leads(SiteSet set, SiteSet target, Values weights, double share) {
        try {
            return scoring.gap(target, set, weights) > share + Ties.rounding(1 + share);
        } catch (InvalidInputException strandsClient) {
            return false;
        }
    }

    private SiteSet setOf(int[] local, CostLists lists) {
        return SiteSet.of(scoring.distances.candidates(), lists.choice().original(local));
    }
}
