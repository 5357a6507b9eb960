package org.invloc.internal.sites.search;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.MedianSimplex;
import org.invloc.internal.sites.relaxation.MergedClients;

/** Branch and bound in which each node solves its linear relaxation, from the basis of the node before. */
public final class SimplexTree {
    /** A y this near to 0 or 1 says nothing of the rise that branching on it brings. */
    private static final double WHOLE = 1e-6;

    /** Shorter lists make pivots cheaper, but cost the basis. That pays below this share of free sites. */
    private static final double WORTH_COMPACTING = 0.3;

    private final SearchNode node;
    private final Incumbent incumbent;
    private final double[] multipliers;
    private final MedianSimplex simplex;
    private final PseudoCosts opening;
    private final PseudoCosts closing;

    private SimplexTree(SearchNode node, double[] start) {
        this.node = node;
        incumbent = node.incumbent;
        multipliers = start.clone();
        int open = Math.min(node.lists.quota().most(), node.lists.clients());
        simplex = new MedianSimplex(node.lists, node.states, multipliers, incumbent.slack() / 4 / Math.max(1, open));
        opening = new PseudoCosts(node.lists.siteCount());
        closing = new PseudoCosts(node.lists.siteCount());
    }

    /** Searches all sets below a node. {@code last} says that no other part of the search is left. */
    static void search(SearchNode node, double[] multipliers, boolean last) {
        SearchNode compacted = node.compacted(multipliers);
        if (compacted.isCrowded()) {
            MergedClients merged = new MergedClients(compacted.lists, multipliers);
            new SimplexTree(compacted.on(merged.lists()), merged.multipliers()).explore(last, value -> {});
        } else {
            new SimplexTree(compacted, multipliers).explore(last, value -> {});
        }
    }

    /** Searches all sets of a problem, from multipliers that are near the best. */
    public static void search(CostLists lists, double[] multipliers, Incumbent incumbent) {
        search(new SearchNode(lists, incumbent), multipliers, true);
    }

    private void explore(boolean last, DoubleConsumer firstLesson) {
        DoubleConsumer lesson = firstLesson;
        while (node.hasChoice()) {
            node.count();
            simplex.solve(incumbent.cutoff() + incumbent.slack() / 2, incumbent.deadline());
            double value = node.bound.evaluate(multipliers);
            lesson.accept(value);
            if (last) {
                incumbent.raiseBound(value);
            }
            if (!node.survives(multipliers, mostOpen())) {
                return;
            }
            if (node.freeShare() < WORTH_COMPACTING) {
                search(node, multipliers, last);
                return;
            }
            int site = node.bestFree(this::promise);
            double y = simplex.share(site);
            node.branch(site, () -> explore(false, lesson(opening, site, value, 1 - y)));
            lesson = lesson(closing, site, value, y);
        }
    }

    private double promise(int site) {
        double y = simplex.share(site);
        return y * (1 - y) * opening.estimate(site) * closing.estimate(site);
    }

    private static DoubleConsumer lesson(PseudoCosts costs, int site, double before, double change) {
        return change < WHOLE ? after -> {} : after -> costs.learn(site, (after - before) / change);
    }

    private int[] mostOpen() {
        double[] prices = new double[node.lists.siteCount()];
        Arrays.setAll(prices, site -> 0.5 - simplex.share(site));
        return node.lists.quota().cheapest(prices);
    }
}
