package org.invloc.internal.sites.search;

import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.MergedClients;
import org.invloc.internal.sites.relaxation.SubgradientAscent;

/**
 * Branch and bound in which each node takes subgradient steps. Where each site serves many clients at many different
 * costs, a step does the work of dozens of pivots. Elsewhere, and where only a sliver of the gap is left, it hands the
 * node to a {@link SimplexTree}.
 */
public final class SubgradientTree {
    /** After each leg of steps come swaps and fixing. */
    private static final int STEPS_A_LEG = 30;

    private static final int MOST_LEGS = 40;

    /** Another leg is worth it only if the last one closed this share of the gap. */
    private static final double GOOD_LEG = 0.15;

    /** Copying the lists pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.7;

    /** With fewer clients than this to a site, the simplex is faster. */
    private static final int MANY_CLIENTS = 25;

    /** A gap below this share of the goal may be a tie, which steps would never close. */
    private static final double SLIVER = 1e-4;

    private final Incumbent incumbent;

    /** Tells that no other part of the search is left, so that this one's bound holds for all sets. */
    private final boolean last;

    private SearchNode node;
    private SubgradientAscent ascent;

    /** How often the last leg chose each site: an estimate of how far the linear relaxation opens it. */
    private int[] choices = new int[0];

    private SubgradientTree(SearchNode node, SubgradientAscent ascent, boolean last) {
        this.node = node;
        this.ascent = ascent;
        this.last = last;
        incumbent = node.incumbent;
    }

    /** Searches all sets, going on from an ascent that has slowed. */
    public static void search(CostLists lists, SubgradientAscent ascent, Incumbent incumbent) {
        SearchNode node = new SearchNode(lists, incumbent);
        node.bound.evaluate(ascent.multipliers());
        int[] chosen = node.bound.prices().chosen();
        if (node.hasChoice() && node.survives(ascent.multipliers(), chosen)) {
            SubgradientTree tree = new SubgradientTree(node, ascent.fork(), true);
            tree.compact();
            tree.explore();
        }
    }

    private void compact() {
        node = node.compacted(ascent.multipliers());
        if (node.isCrowded()) {
            MergedClients merged = new MergedClients(node.lists, ascent.multipliers());
            node = node.on(merged.lists());
            ascent = SubgradientAscent.from(node.lists, merged.multipliers(), incumbent.goal());
        }
    }

    private boolean prefersSimplex() {
        int size = node.bound.prices().chosen().length;
        return node.lists.clients() < (long) MANY_CLIENTS * size
                || node.lists.isFlat()
                || gap() < SLIVER * incumbent.goal();
    }

    private void explore() {
        while (node.hasChoice() && climb()) {
            if (prefersSimplex()) {
                SimplexTree.search(node, ascent.multipliers(), last);
                return;
            }
            int site = node.bestFree(j -> choices[j] * (STEPS_A_LEG - choices[j]));
            node.branch(site, () -> new SubgradientTree(node, ascent.fork(), false).explore());
            ascent = ascent.fork();
        }
    }

    /** Raises the node's bound while each leg closes a good share of the gap. Tells whether a better set may be left. */
    private boolean climb() {
        node.count();
        double gap = gap();
        for (int leg = 0; leg < MOST_LEGS && !ascent.hasStalled(); leg++) {
            if (node.freeShare() < WORTH_COMPACTING) {
                compact();
            }
            takeLeg();
            double before = gap;
            gap = gap();
            if (!node.survives(ascent.multipliers(), node.bound.prices().chosen())) {
                return false;
            }
            if (before - gap < GOOD_LEG * before || gap < SLIVER * incumbent.goal()) {
                break;
            }
        }
        return true;
    }

    private void takeLeg() {
        choices = new int[node.lists.siteCount()];
        double value = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS_A_LEG && value < incumbent.cutoff(); step++) {
            incumbent.deadline().check();
            value = ascent.step(node.bound, incumbent.goal());
            for (int site : node.bound.prices().chosen()) {
                choices[site]++;
            }
            if (last) {
                incumbent.raiseBound(value);
            }
        }
    }

    private double gap() {
        return incumbent.cutoff() - node.bound.evaluate(ascent.multipliers());
    }
}
