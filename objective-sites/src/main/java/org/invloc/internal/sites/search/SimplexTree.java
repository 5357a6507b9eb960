package org.invloc.internal.sites.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.MedianSimplex;
import org.invloc.internal.sites.relaxation.MergedClients;
import org.invloc.internal.sites.search.ClusterBranching.Branch;

/**
 * Branch and bound in which each node solves its linear relaxation, from the basis of its parent. A branch either
 * demands a site of some cluster, or closes them all.
 */
public final class SimplexTree {
    /** Shorter lists make pivots cheaper, but cost the basis. That pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.3;

    private final SearchNode node;
    private final Incumbent incumbent;
    private final MedianSimplex simplex;
    private final ClusterBranching branching;

    /** The sites whose clusters have been demanded on the way here. None is again, so that every way ends. */
    private final BitSet demanded;

    private SimplexTree(SearchNode node, MedianSimplex simplex, ClusterBranching branching, BitSet demanded) {
        this.node = node;
        this.simplex = simplex;
        this.branching = branching;
        this.demanded = demanded;
        incumbent = node.incumbent;
    }

    /** Searches all sets of a problem, from multipliers that are near the best. */
    public static void search(CostLists lists, double[] multipliers, Incumbent incumbent) {
        SearchNode root = new SearchNode(lists, incumbent);
        if (root.hasChoice() && root.survives(root.bound.evaluate(multipliers), root.bound.prices()::chosen)) {
            search(root, multipliers, true);
        }
    }

    /** Searches all sets below a node. {@code last} says that no other part of the search is left. */
    private static void search(SearchNode parent, double[] multipliers, boolean last) {
        SearchNode node = parent.compacted(multipliers);
        double[] start = multipliers;
        if (node.isCrowded()) {
            MergedClients merged = new MergedClients(node.lists, multipliers);
            node = node.on(merged.lists());
            start = merged.multipliers();
        }
        MedianSimplex simplex = new MedianSimplex(node.lists, node.states, start, node.incumbent.slack() / 4);
        new SimplexTree(node, simplex, new ClusterBranching(node.lists), new BitSet()).explore(last, value -> {});
    }

    private void explore(boolean last, DoubleConsumer firstLesson) {
        DoubleConsumer lesson = firstLesson;
        while (node.hasChoice()) {
            incumbent.countNodes(1);
            double[] multipliers = simplex.solve(incumbent.cutoff() + incumbent.slack() / 2, incumbent.deadline());
            double value = node.bound.evaluate(multipliers);
            lesson.accept(value);
            if (last) {
                incumbent.raiseBound(value);
            }
            if (!node.survives(value, this::mostOpen)) {
                return;
            }
            // A much better set asks for a finer simplex, too.
            if (node.freeShare() < WORTH_COMPACTING || simplex.accuracy() > incumbent.slack() / 2) {
                search(node, multipliers, last);
                return;
            }
            Branch branch = branching.choose(node, simplex, value, demanded);
            int decisions = node.states.decided();
            SearchNode child = node.demanding(branch.cluster);
            BitSet more = (BitSet) demanded.clone();
            more.set(branch.site);
            new SimplexTree(child, simplex.copyFor(child.lists), branching, more).explore(false, branch::learnOpening);
            node.states.undoTo(decisions);
            node.close(branch.cluster);
            lesson = branch::learnClosing;
        }
    }

    private int[] mostOpen() {
        double[] prices = new double[node.lists.siteCount()];
        Arrays.setAll(prices, site -> 0.5 - simplex.share(site));
        return node.lists.quota().cheapest(prices);
    }
}
