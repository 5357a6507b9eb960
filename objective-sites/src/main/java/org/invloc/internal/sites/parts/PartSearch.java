package org.invloc.internal.sites.parts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteStates;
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
    /** A reduced cost within this share of the rent is a close call from the start. */
    private static final double CLOSE_CALL = 0.001;

    /** So is one within this many times what a site more or fewer last cost. */
    private static final double COUNT_REACH = 2;

    /** Once one part holds this share of all parts' clients, a single tree is faster than solving it again and again. */
    private static final double LARGEST_PART = 0.6;

    /** A part of so many clients is quick whatever its share. */
    private static final int SMALL_PART = 200;

    /** Each part is proved to a share of its own values, so those must not dwarf the whole. */
    private static final double LARGEST_SCALE = 30;

    /** Starting again on shorter lists pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.6;

    /** The parts have found the relaxation's faults once a round adds less than this share to what they have proved. */
    private static final double SETTLING = 0.15;

    /** The first guess allows this share of what the parts have proved, and at least the other share of the gap. */
    private static final double GUESS = 0.1;

    private static final double LEAST_GUESS = 1e-3;
    private static final double GUESS_GROWTH = 3;

    private final CostLists lists;
    private final Quota quota;
    private final Incumbent incumbent;
    private final CentredMultipliers multipliers;
    private final Partition partition;

    /** The lists hold every set that beats both this value and the incumbent. */
    private final double limit;

    private PartSearch(CostLists lists, double[] start, Incumbent incumbent, double limit) {
        this.lists = lists;
        this.incumbent = incumbent;
        this.limit = limit;
        quota = lists.quota();
        multipliers = new CentredMultipliers(lists, start);
        partition = new Partition(lists, multipliers, incumbent.deadline());
    }

    /** Searches all sets from multipliers that are near the best. Returns false if it leaves that to a tree. */
    public static boolean settles(CostLists lists, double[] multipliers, Incumbent incumbent) {
        return lists.quota().leastKept() == 0
                && settles(lists, new SiteStates(lists.siteCount()), multipliers, incumbent, Double.MAX_VALUE);
    }

    private static boolean settles(
            CostLists lists, SiteStates states, double[] multipliers, Incumbent incumbent, double limit) {
        if (!lists.quota().settle(states)) {
            return true;
        }
        if (states.free() == 0) {
            incumbent.offer(lists, states.openSites());
            return true;
        }
        CostLists rest = states.decided() == 0 ? lists : lists.restrictedTo(states, client -> Double.POSITIVE_INFINITY);
        double[] start = new double[multipliers.length];
        Arrays.setAll(start, i -> rest.clamp(i, multipliers[i]));
        return new PartSearch(rest, start, incumbent, limit).search();
    }

    private double cutoff() {
        return Math.min(limit, incumbent.cutoff());
    }

    private boolean search() {
        double base = lists.choice().cost(new int[0])
                + Arrays.stream(multipliers.all()).sum()
                - multipliers.rent() * quota.most();
        double rounding = incumbent.slack() / lists.clients();
        SwapSearch swaps = new SwapSearch(lists, incumbent.deadline());
        LoneSites all = new LoneSites(partition.loneSites(), multipliers);
        double relaxed = base + all.value();
        partition.includeCloseCalls(CLOSE_CALL * multipliers.rent());
        partition.includeUndercharged(all.open(0), rounding);
        double before = Double.NEGATIVE_INFINITY;
        int rounds = 0;
        while (true) {
            List<Part> parts = partition.parts();
            if (limit == Double.MAX_VALUE && isDominated(parts)) {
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
            double bound = base
                    + lone.value()
                    + parts.stream().mapToDouble(Part::value).sum();
            incumbent.raiseBound(Math.min(limit, bound));
            Assembly assembly = fitted(parts, lone, missing, cutoff() - bound);
            if (bound + assembly.extra() >= cutoff()) {
                return true;
            }
            int[] set = assembly.set();
            incumbent.raiseBound(bound + assembly.extra());
            incumbent.offer(lists, swaps.improved(set));
            int added = partition.includeUndercharged(set, rounding);
            if (added == 0 || incumbent.endsSearch()) {
                return true;
            }
            partition.includeCloseCalls(COUNT_REACH * assembly.extra() / Math.max(1, Math.abs(missing)));
            SiteStates states = fixed(parts, cutoff() - bound);
            if (states.free() < WORTH_COMPACTING * lists.siteCount()) {
                return settles(lists, states, multipliers.all(), incumbent, limit);
            }
            if (++rounds > 2 && limit == Double.MAX_VALUE && bound - before <= SETTLING * (bound - relaxed)) {
                return byGuesses(
                        parts,
                        bound,
                        Math.max(GUESS * (bound - relaxed) + 2 * assembly.extra(), LEAST_GUESS * (cutoff() - bound)));
            }
            before = bound;
        }
    }

    /**
     * Supposes that the best set is near the bound, which rules out most sites, and supposes more until one is found. Sets
     * that the parts suggest are seldom good enough for that before the very end.
     */
    private boolean byGuesses(List<Part> parts, double bound, double first) {
        for (double gap = first; ; gap *= GUESS_GROWTH) {
            double guess = Math.min(cutoff(), bound + gap);
            if (!settles(lists, fixed(parts, guess - bound), multipliers.all(), incumbent, guess)) {
                return false;
            }
            if (guess >= cutoff() || incumbent.endsSearch()) {
                return true;
            }
            incumbent.raiseBound(guess);
        }
    }

    private static boolean isDominated(List<Part> parts) {
        int largest = parts.isEmpty() ? 0 : parts.get(0).clients();
        return largest > SMALL_PART
                && largest
                        > LARGEST_PART * parts.stream().mapToInt(Part::clients).sum();
    }

    /** Decides each site whose reduced cost exceeds what its own part has added to the bound by a gap or more. */
    private SiteStates fixed(List<Part> parts, double gap) {
        double[] needed = new double[lists.siteCount()];
        for (Part part : parts) {
            double added = part.value();
            for (int site : part.sites()) {
                added -= Math.min(0, multipliers.reducedCost(site));
            }
            for (int site : part.sites()) {
                needed[site] = Math.max(0, added);
            }
        }
        SiteStates states = new SiteStates(needed.length);
        for (int site = 0; site < needed.length; site++) {
            if (Math.abs(multipliers.reducedCost(site)) > needed[site] + gap) {
                states.decide(site, multipliers.reducedCost(site) < 0);
            }
        }
        return states;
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
            int limit = Math.max(SMALL_PART / 2, 4 * open.get(open.size() - 1).clients());
            inParallel(
                    open.stream().filter(part -> part.clients() <= limit).toList(), part -> part.explore(above, extra));
            assembly = new Assembly(parts, lone, missing, Math.min(most, assembly.extra()));
        }
    }

    private void inParallel(List<Part> parts, Consumer<Part> work) {
        Chunks.run(parts.size(), 1, (from, to) -> parts.subList(from, to).forEach(work));
        incumbent.countNodes(parts.stream().mapToLong(Part::takeNodes).sum());
    }
}
