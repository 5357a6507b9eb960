package org.invloc.internal.sites.median;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.sites.median.SampledNetwork.Relaxed;
import org.invloc.internal.sites.parts.PartSearch;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.LagrangianBound;
import org.invloc.internal.sites.relaxation.SitePrices;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.relaxation.SubgradientAscent;
import org.invloc.internal.sites.search.Incumbent;
import org.invloc.internal.sites.search.SimplexTree;
import org.invloc.internal.sites.search.SwapSearch;
import org.jspecify.annotations.Nullable;

/** One search, up to where it must branch. This is where lists grow, the sample widens, and sites are ruled out for good. */
final class RootSearch {
    /** After each leg of steps comes fixing, and after the first few and every so many, swaps. */
    private static final int STEPS_A_LEG = 30;

    private static final int LEGS_BETWEEN_SWAPS = 4;
    private static final int MOST_LEGS = 60;
    private static final int MOST_LEGS_ON_A_SAMPLE = 8;

    /** Copying the lists pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.7;

    /** A gap below this share of the goal may be a tie, which steps would never close. */
    private static final double SLIVER = 1e-5;

    /** The share of the goal that a first sample is likely to miss the best by. */
    private static final double FIRST_SAMPLE_GAP = 0.01;

    /** More steps on a sample are wasted once its own gap is below this share of the whole one. */
    private static final double SMALL_PART = 0.15;

    /** The first multipliers lie this far from a client's site of a good set towards its second. */
    private static final double FIRST_SHARE = 0.25;

    private final SampledNetwork network;
    private final ClientCosts costs;
    private final SetAppraiser appraiser;
    private final Incumbent incumbent;
    private final SiteStates states;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Relaxed relaxed;
    private @Nullable UnlistedSavings unlisted;

    RootSearch(SampledNetwork network, ClientCosts costs, Predicate<Incumbent> suffices) {
        this.network = network;
        this.costs = costs;
        appraiser = new SetAppraiser(network::lists, costs, network.choice);
        incumbent = new Incumbent(appraiser, network.deadline, suffices);
        states = network.ruled();
    }

    Incumbent incumbent() {
        return incumbent;
    }

    /** Returns the present problem, which is made anew once the lists or the decisions have changed. */
    private Relaxed relaxed() {
        if (relaxed == null) {
            relaxed = network.relaxed(costs, states, incumbent.value());
            incumbent.expect(
                    relaxed.ceiling(), relaxed.isWhole() && relaxed.lists().isIntegral());
        }
        return relaxed;
    }

    private CostLists lists() {
        return relaxed().lists();
    }

    /** Notes that the problem must be made anew, if so. */
    private boolean changed(boolean hasChanged) {
        relaxed = hasChanged ? null : relaxed;
        return hasChanged;
    }

    CostLists listsAround(int[] start) {
        int[] set = network.completed(start);
        network.accommodate(set);
        while (changed(network.lists().reachBeyond(costs, paid(set)))) {
            network.deadline.check();
        }
        return lists();
    }

    /** Searches from a set and from multipliers for a weight of one, and leaves its own in their place. */
    void run(int[] start, double[] unitMultipliers) {
        int[] good = goodSet(network.completed(start));
        if (incumbent.isDone()) {
            return;
        }
        double[] paid = towardsSecond(good, FIRST_SHARE);
        if (!incumbent.isAdmissible() && !relaxed().isWhole()) {
            // Multipliers that are penalties say nothing of which sites to take in.
            resample(network.sample(states, site -> true), new double[paid.length]);
        }
        double[] first = new double[paid.length];
        Arrays.setAll(first, i -> Double.isNaN(unitMultipliers[i]) ? paid[i] : unitMultipliers[i] * costs.weight(i));
        Arrays.setAll(first, i -> lists().clamp(i, first[i]));
        SubgradientAscent ascent =
                SubgradientAscent.near(lists(), lists().choice().local(good), first, incumbent.goal());
        climb(ascent, good.length);
        Arrays.setAll(unitMultipliers, i -> ascent.multipliers()[i] / costs.weight(i));
    }

    /** Swaps, and lets the lists and the sample grow, until they suit the set that comes out. */
    private int[] goodSet(int[] start) {
        int[] set = start;
        network.accommodate(set);
        do {
            CostLists lists = lists();
            int[] improved = new SwapSearch(lists, network.deadline)
                    .improved(lists.choice().local(set));
            incumbent.offer(lists, improved);
            set = lists.choice().original(improved);
        } while (!incumbent.isDone() && changed(makeRoom(paid(set)) || network.accommodate(set)));
        return set;
    }

    private boolean makeRoom(double[] needs) {
        boolean mended = appraiser.mendLists();
        return network.lists().reachBeyond(costs, needs) || mended;
    }

    private double[] paid(int[] set) {
        return towardsSecond(set, 0);
    }

    /** Returns what each client pays under a set, and a share of what it would pay more without its site. */
    private double[] towardsSecond(int[] set, double share) {
        CostLists lists = lists();
        boolean[] open = lists.quota().flags(lists.choice().local(set));
        double[] paid = new double[lists.clients()];
        for (int i = 0; i < paid.length; i++) {
            int first = lists.nextOpen(i, 0, open);
            double second = lists.costAt(i, lists.nextOpen(i, first + 1, open));
            paid[i] = lists.costAt(i, first);
            paid[i] += second < incumbent.goal() ? share * (second - paid[i]) : 0;
        }
        return paid;
    }

    private void climb(SubgradientAscent ascent, int size) {
        double wholeGap = FIRST_SAMPLE_GAP * incumbent.goal();
        for (int legs = 1; !incumbent.isDone(); legs++) {
            SiteStates fixed = new SiteStates(lists().siteCount());
            LagrangianBound bound = new LagrangianBound(lists(), fixed);
            double value = takeLeg(ascent, bound);
            double gap = incumbent.goal() - value;
            boolean isFlat = ascent.hasStalled() || gap < SLIVER * incumbent.goal() || legs >= MOST_LEGS;
            if ((isFlat || legs % LEGS_BETWEEN_SWAPS == 0 || legs < LEGS_BETWEEN_SWAPS) && !incumbent.isDone()) {
                int[] start = lists().quota().nearest(bound.spreadSites(ascent.multipliers()), random);
                incumbent.offer(lists(), new SwapSearch(lists(), network.deadline).improved(start));
                gap = incumbent.goal() - value;
            }
            if (incumbent.isDone() || changed(makeRoom(ascent.multipliers()))) {
                continue;
            }
            if (!relaxed().isWhole()) {
                if (isFlat || gap < SMALL_PART * wholeGap || legs >= MOST_LEGS_ON_A_SAMPLE) {
                    wholeGap = widen(ascent.multipliers(), size);
                    ascent.restart();
                    legs = 0;
                }
            } else if (!ruleOut(bound.prices(), fixed) && isFlat) {
                branch(ascent);
            }
        }
    }

    /** Returns the bound after some steps, at whose multipliers it is left. */
    private double takeLeg(SubgradientAscent ascent, LagrangianBound bound) {
        double value = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS_A_LEG && value < incumbent.cutoff() && !ascent.hasStalled(); step++) {
            network.deadline.check();
            value = ascent.step(bound, incumbent.goal());
        }
        value = bound.evaluate(ascent.multipliers());
        if (relaxed().isWhole()) {
            incumbent.raiseBound(value);
        }
        return value;
    }

    /** Decides the sites that the prices settle, if they are worth shorter lists, and tells whether they were. */
    private boolean ruleOut(SitePrices prices, SiteStates fixed) {
        // Without a set the cutoff holds only for the present lists.
        if (!incumbent.isAdmissible()) {
            return false;
        }
        CostLists lists = lists();
        prices.fixSites(incumbent.cutoff());
        if (fixed.free() >= WORTH_COMPACTING * lists.siteCount()) {
            return false;
        }
        for (int site = 0; site < lists.siteCount(); site++) {
            if (!fixed.isFree(site)) {
                states.decide(lists.choice().original(site), fixed.isOpen(site));
            }
        }
        return changed(true);
    }

    /** Prices all sites, rules out the dear ones, and takes cheap ones into the sample. Returns the whole gap. */
    private double widen(double[] multipliers, int size) {
        if (unlisted == null) {
            unlisted = new UnlistedSavings(
                    costs, multipliers.length, 3 * network.distances.sites() / (2 * size) + 1, network.deadline);
        }
        SitePrices prices = new SitePrices(network.choice, states);
        double value = prices.evaluate(
                Arrays.stream(multipliers).sum(), unlisted.of(network.sample(states, site -> true), multipliers));
        incumbent.raiseBound(value);
        if (!incumbent.isDone()) {
            prices.fixSites(incumbent.cutoff());
            resample(widened(prices, (int) network.sampleSize(size)), multipliers);
        }
        return incumbent.goal() - value;
    }

    /**
     * Returns the sample with more sites. The cheapest crowd together, so a site's chance falls only slowly with its
     * rank, which keeps the next multipliers from favouring the places in between.
     */
    private SiteSample widened(SitePrices prices, int more) {
        SiteSample old = network.lists().sample();
        int[] others = Arrays.stream(states.freeSites())
                .filter(site -> !old.contains(site))
                .toArray();
        int[] ranking = IndexSort.ascending(
                Arrays.stream(others).mapToDouble(prices::of).toArray());
        boolean[] taken = network.choice.quota().flags(prices.chosen());
        for (int k = 0; k < others.length; k++) {
            taken[others[ranking[k]]] |= others.length <= 2 * more || random.nextDouble() * (k + 1) < more / 4.0;
        }
        return network.sample(states, site -> taken[site] || old.contains(site));
    }

    private void resample(SiteSample sample, double[] needs) {
        changed(true);
        network.resample(sample, costs, needs);
    }

    private void branch(SubgradientAscent ascent) {
        if (changed(network.lists().reachWellBeyond(costs, ascent.multipliers()))) {
            return;
        }
        boolean hasManySites = incumbent.set().length >= network.sizes.sitesForParts();
        if (!hasManySites || !PartSearch.settles(lists(), ascent.multipliers(), incumbent)) {
            SimplexTree.search(lists(), ascent.multipliers(), incumbent);
        }
        incumbent.finish();
    }
}
