package org.invloc.internal.sites.search;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.LagrangianBound;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.jspecify.annotations.Nullable;

/** Where a depth-first search stands: a problem, the decisions on its sites, and the steps that need no simplex. */
final class SearchNode {
    private static final double MARGIN = 1.1;

    private static final int CROWD = 20;

    final CostLists lists;
    final SiteStates states;
    final LagrangianBound bound;
    final Incumbent incumbent;
    private @Nullable SwapSearch swaps;

    SearchNode(CostLists lists, Incumbent incumbent) {
        this(lists, new SiteStates(lists.siteCount()), incumbent);
    }

    private SearchNode(CostLists lists, SiteStates states, Incumbent incumbent) {
        this.lists = lists;
        this.incumbent = incumbent;
        this.states = states;
        bound = new LagrangianBound(lists, states);
    }

    /** Returns the same node on shorter lists, which hold only the free sites below each client's ceiling. */
    SearchNode compacted(double[] multipliers) {
        return on(lists.restrictedTo(states, ceilings(multipliers)));
    }

    /** Returns the same node on other lists of the same problem. It must have no decisions. */
    SearchNode on(CostLists other) {
        return new SearchNode(other, incumbent);
    }

    /**
     * Returns the node of the sets with one of these free sites, which shares its decisions with this one. For several
     * sites it has a further client, who pays more than any better set costs unless one of them is open.
     */
    SearchNode demanding(int[] sites) {
        if (sites.length == 1) {
            states.decide(sites[0], true);
            return this;
        }
        return new SearchNode(lists.withClientOf(sites, 2 * incumbent.goal()), states, incumbent);
    }

    void close(int[] sites) {
        for (int site : sites) {
            states.decide(site, false);
        }
    }

    /** Tells whether the clients so outnumber the sites that many would merge. */
    boolean isCrowded() {
        return lists.clients() > (long) CROWD * lists.siteCount();
    }

    private int[] improved(int[] set) {
        if (swaps == null) {
            swaps = new SwapSearch(lists, incumbent.deadline());
        }
        return swaps.improved(set);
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
        if (!lists.quota().settle(states)) {
            return false;
        }
        if (states.free() > 0) {
            return !incumbent.endsSearch();
        }
        incumbent.offer(lists, states.openSites());
        return false;
    }

    /**
     * Offers a promising set, now and then after swaps, and then decides the sites that the bound's last prices
     * settle. Tells whether a better set may be left.
     */
    boolean survives(double value, Supplier<int[]> promising) {
        if (value < incumbent.cutoff()) {
            incumbent.offer(lists, incumbent.isTimeForSwaps() ? improved(promising.get()) : promising.get());
        }
        if (value >= incumbent.cutoff()) {
            return false;
        }
        bound.prices().fixSites(incumbent.cutoff());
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
}
