package org.invloc.internal.sites.search;

import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.SubgradientAscent;

/**
 * Branch and bound in which each node takes subgradient steps. Where each site serves many clients at many different
 * costs, a step does the work of dozens of pivots. Elsewhere, and where only a sliver of the gap is left, it hands the
 * node to a {@link SimplexTree}.
 */
final class SubgradientTree {
    /** After each leg of steps come swaps and fixing. */
    private static final int STEPS_A_LEG = 30;

    private static final int MOST_LEGS = 40;

    /** Below the root, another leg is worth it only if the last one closed this share of the gap. */
    private static final double GOOD_LEG = 0.15;

    /** Copying the lists pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.7;

    /** With fewer clients than this to a site, the simplex is faster. */
    private static final int MANY_CLIENTS = 25;

    /** A gap below this share of the goal may be a tie, which steps would never close. */
    private static final double SLIVER = 1e-4;

    private final Incumbent incumbent;
    private final boolean prefersSimplex;

    /** Tells that no other part of the search is left, so that this one's bound holds for all sets. */
    private final boolean last;

    private SearchNode node;
    private SubgradientAscent ascent;

    /** How often the last leg chose each site: an estimate of how far the linear relaxation opens it. */
    private int[] choices = new int[0];

    private SubgradientTree(SearchNode node, SubgradientAscent ascent, boolean prefersSimplex, boolean last) {
        this.node = node;
        this.ascent = ascent;
        this.prefersSimplex = prefersSimplex;
        this.last = last;
        incumbent = node.incumbent;
    }

    /** Searches all sets, with first multipliers from what the clients pay under a good one. */
    static void search(CostLists lists, int[] good, Incumbent incumbent) {
        boolean[] open = lists.flags(good);
        double[] paid = new double[lists.clients()];
        double[] scales = new double[lists.clients()];
        for (int i = 0; i < paid.length; i++) {
            int nearest = lists.nextOpen(i, 0, open);
            paid[i] = lists.costAt(i, nearest);
            scales[i] = scale(lists, i, lists.nextOpen(i, nearest + 1, open), incumbent.goal());
        }
        boolean prefersSimplex = lists.clients() < (long) MANY_CLIENTS * good.length || lists.isFlat();
        new SubgradientTree(new SearchNode(lists, incumbent), new SubgradientAscent(paid, scales), prefersSimplex, true)
                .explore(Double.NEGATIVE_INFINITY);
    }

    /**
     * Returns the size of a client's costs against the goal, from that at its second site. A cost that no better set pays,
     * such as the penalty for having no way, tells nothing, and would give that client's multiplier all of each step.
     */
    private static double scale(CostLists lists, int client, int second, double goal) {
        int place = second;
        while (place > 0 && lists.costAt(client, place) >= goal) {
            place--;
        }
        double share = Math.min(1, lists.costAt(client, place) / goal);
        return place == second ? share : Math.max(share, 1.0 / lists.clients());
    }

    private void explore(double firstGoodLeg) {
        for (double goodLeg = firstGoodLeg; node.hasChoice() && climb(goodLeg); goodLeg = GOOD_LEG) {
            if (prefersSimplex || gap() < SLIVER * incumbent.goal()) {
                SimplexTree.search(node, ascent.multipliers(), last);
                return;
            }
            int site = node.bestFree(j -> choices[j] * (STEPS_A_LEG - choices[j]));
            node.branch(site, () -> new SubgradientTree(node, ascent.fork(), false, false).explore(GOOD_LEG));
            ascent = ascent.fork();
        }
    }

    /** Raises the node's bound while each leg closes this share of the gap. Tells whether a better set may be left. */
    private boolean climb(double goodLeg) {
        incumbent.countNode();
        double gap = gap();
        for (int leg = 0; leg < MOST_LEGS && !ascent.hasStalled(); leg++) {
            if (node.freeShare() < WORTH_COMPACTING) {
                node = node.compacted(ascent.multipliers());
            }
            takeLeg();
            double before = gap;
            gap = gap();
            if (!node.survives(ascent.multipliers(), node.bound.chosen())) {
                return false;
            }
            if (before - gap < goodLeg * before || gap < SLIVER * incumbent.goal()) {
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
            for (int site : node.bound.chosen()) {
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
