package org.invloc.internal.sites.search;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.LagrangianBound;
import org.invloc.internal.sites.relaxation.SiteStates;

/** Where a depth-first search stands: a problem, the decisions on its sites, and the steps that both trees share. */
final class SearchNode {
    private static final double MARGIN = 1.1;

    final CostLists lists;
    final SiteStates states;
    final LagrangianBound bound;
    final Incumbent incumbent;
    private final SwapSearch swaps;

    SearchNode(CostLists lists, Incumbent incumbent) {
        this.lists = lists;
        this.incumbent = incumbent;
        states = new SiteStates(lists.siteCount());
        bound = new LagrangianBound(lists, states);
        swaps = new SwapSearch(lists, incumbent.deadline());
    }

    /** Returns the same node on shorter lists, which hold only the free sites below each client's ceiling. */
    SearchNode compacted(double[] multipliers) {
        return new SearchNode(lists.restrictedTo(states, ceilings(multipliers)), incumbent);
    }

    /**
     * Returns for each client a cost that it pays in no better set: what it pays above its multiplier adds to the bound.
     * A set that is charged only that much still scores worse than the best, so it cannot be taken for better.
     */
    private IntToDoubleFunction ceilings(double[] multipliers) {
        double gap = Math.max(0, incumbent.goal() - bound.evaluate(multipliers));
        double margin = MARGIN * gap + incumbent.slack();
        return client -> Math.min(2 * incumbent.goal(), multipliers[client] + margin);
    }

    double freeShare() {
        return (double) states.free() / lists.siteCount();
    }

    /** Decides the sites that the quota settles, and tells whether a choice is left. If just one set is, offers it. */
    boolean hasChoice() {
        lists.quota().settle(states);
        if (states.free() > 0) {
            return !incumbent.endsSearch();
        }
        incumbent.offer(
                lists,
                IntStream.range(0, lists.siteCount()).filter(states::isOpen).toArray());
        return false;
    }

    /**
     * Offers a promising set, now and then after swaps, and then decides the sites that the multipliers settle. Tells
     * whether a better set may be left.
     */
    boolean survives(double[] multipliers, int[] promising) {
        double value = bound.evaluate(multipliers);
        if (value < incumbent.cutoff()) {
            incumbent.offer(lists, incumbent.isTimeForSwaps() ? swaps.improved(promising) : promising);
        }
        if (value >= incumbent.cutoff()) {
            return false;
        }
        bound.fixSites(incumbent.cutoff());
        return hasChoice();
    }

    /** Returns the free site with the highest score. */
    int bestFree(IntToDoubleFunction score) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int site = 0; site < lists.siteCount(); site++) {
            if (states.isFree(site) && (best < 0 || score.applyAsDouble(site) > most)) {
                best = site;
                most = score.applyAsDouble(site);
            }
        }
        return best;
    }

    /** Searches the sets with this site, and then leaves the node with the site closed. */
    void branch(int site, Runnable search) {
        int decisions = states.decided();
        states.decide(site, true);
        search.run();
        states.undoTo(decisions);
        states.decide(site, false);
    }
}
