package org.invloc.internal.sites.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.search.Incumbent;
import org.invloc.internal.sites.search.SwapSearch;

/**
 * Proves a set of many sites in parts. The relaxation is then whole in most places, and fails in a few that lie apart.
 * One tree would take the product of their sizes, and this takes the sum.
 *
 * <p>Under any multipliers, a set's value is the Lagrangian bound, plus the reduced costs of the sites that depart from
 * it, plus for each client an amount that is zero if exactly one site within its multiplier is open. Counting that amount
 * for only some clients gives a bound, and a problem that falls into parts which share no site. Each is solved exactly,
 * and their sizes are fitted to the count. Clients whose amount is not zero under the resulting set join in, until there
 * are none, when that set is the best.
 */
public final class PartSearch {
    /** With fewer sites in a set, the places where the relaxation fails all touch. */
    private static final int FEWEST_SITES = 40;

    /** Once one part holds this share of the clients, a single tree is faster than solving it again and again. */
    private static final double LARGEST_PART = 0.6;

    /** Each part is proved to a share of its own values, so those must not dwarf the whole. */
    private static final double LARGEST_SCALE = 30;

    private final CostLists lists;
    private final Quota quota;
    private final Incumbent incumbent;
    private final CentredMultipliers multipliers;
    private final Partition partition;

    private PartSearch(CostLists lists, double[] start, Incumbent incumbent) {
        this.lists = lists;
        this.incumbent = incumbent;
        quota = lists.quota();
        multipliers = new CentredMultipliers(lists, start);
        partition = new Partition(lists, multipliers, incumbent.deadline());
    }

    /** Searches from multipliers that are near the best. Returns false if it has left the proof to a tree. */
    public static boolean settles(CostLists lists, double[] multipliers, Incumbent incumbent) {
        Quota quota = lists.quota();
        int size = lists.choice().local(incumbent.set()).length;
        return size >= FEWEST_SITES
                && quota.leastKept() == 0
                && quota.most() > 0
                && quota.fewest() < lists.siteCount()
                && new PartSearch(lists, multipliers, incumbent).search();
    }

    private boolean search() {
        double base = lists.choice().cost(new int[0])
                + IntStream.range(0, lists.clients()).mapToDouble(multipliers::of).sum()
                - multipliers.rent() * quota.most();
        double rounding = incumbent.slack() / lists.clients();
        SwapSearch swaps = new SwapSearch(lists, incumbent.deadline());
        int[] set = new LoneSites(partition.loneSites(), multipliers).open(0);
        partition.includeUndercharged(set, rounding);
        int added;
        do {
            List<Part> parts = partition.parts();
            if (!parts.isEmpty() && parts.get(0).clients() > LARGEST_PART * lists.clients()) {
                return false;
            }
            inParallel(parts, Part::solve);
            LoneSites lone = new LoneSites(partition.loneSites(), multipliers);
            int size = lone.size() + parts.stream().mapToInt(Part::size).sum();
            int missing = Math.max(quota.fewest(), Math.min(quota.most(), size)) - size;
            if ((missing != 0 && quota.fewest() < quota.most())
                    || parts.stream().mapToDouble(Part::scale).sum() > LARGEST_SCALE * incumbent.goal()) {
                return false;
            }
            double bound = base + lone.value() + parts.stream().mapToDouble(Part::value).sum();
            incumbent.raiseBound(bound);
            Assembly assembly = fitted(parts, lone, missing, incumbent.cutoff() - bound);
            if (bound + assembly.extra() >= incumbent.cutoff()) {
                return true;
            }
            set = assembly.set();
            incumbent.raiseBound(bound + assembly.extra());
            incumbent.offer(lists, swaps.improved(set));
            added = partition.includeUndercharged(set, rounding);
        } while (!incumbent.endsSearch() && added > 0);
        return true;
    }

    /** Returns the best assembly of the right count, or any if the best has no less than the most extra. */
    private Assembly fitted(List<Part> parts, LoneSites lone, int missing, double most) {
        Assembly assembly = new Assembly(parts, lone, missing, Math.max(0, Math.min(most, lone.extra(missing))));
        while (true) {
            double extra = Math.min(most, assembly.extra() - incumbent.slack());
            boolean wanted = missing > 0;
            boolean above = parts.stream().anyMatch(part -> part.mayOffer(wanted, extra)) == wanted;
            List<Part> open =
                    parts.stream().filter(part -> part.mayOffer(above, extra)).toList();
            if (open.isEmpty()) {
                return assembly;
            }
            // The small parts are cheap to ask, and what they offer lowers the bar for the large ones.
            int limit = Math.max(100, 4 * open.get(open.size() - 1).clients());
            inParallel(open.stream().filter(part -> part.clients() <= limit).toList(), part -> part.explore(above, extra));
            assembly = new Assembly(parts, lone, missing, Math.min(most, assembly.extra()));
        }
    }

    private void inParallel(List<Part> parts, Consumer<Part> work) {
        Chunks.run(parts.size(), 1, (from, to) -> parts.subList(from, to).forEach(work));
        incumbent.countNodes(parts.stream().mapToLong(Part::takeNodes).sum());
    }
}
