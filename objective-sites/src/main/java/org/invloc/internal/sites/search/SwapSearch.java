package org.invloc.internal.sites.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;

/**
 * Local search: closes one site and opens another, as long as that pays.
 *
 * <p>A swap is worth what the new site gains, less what the old one's clients lose by going to their second site, plus
 * the part of that loss that the new site makes good. One pass over the lists, as far as each client's second open
 * site, so prices all swaps.
 */
public final class SwapSearch {
    private static final int END = -1;

    private final CostLists lists;
    private final Deadline deadline;
    private final double[] gains;
    private final double[] refunds;
    private final int[] refunded;

    /** The clients of each open site, as linked lists. */
    private final int[] firstClient;

    private final int[] nextClient;
    private final int[] nearest;
    private int opening;

    public SwapSearch(CostLists lists, Deadline deadline) {
        this.lists = lists;
        this.deadline = deadline;
        gains = new double[lists.siteCount()];
        refunds = new double[lists.siteCount()];
        refunded = new int[lists.siteCount()];
        firstClient = new int[lists.siteCount()];
        nextClient = new int[lists.clients()];
        nearest = new int[lists.clients()];
    }

    /** Fills up a set of too few sites, each time with the site that gains most. */
    int[] completed(int[] start) {
        int[] set = Arrays.copyOf(start, lists.count());
        boolean[] open = lists.flags(start);
        for (int size = start.length; size < set.length; size++) {
            deadline.check();
            set[size] = assign(open);
            open[set[size]] = true;
        }
        return set;
    }

    /** Returns a set that no swap improves, or the best so far once the deadline has passed. */
    int[] improved(int[] start) {
        int[] set = start;
        double value = lists.value(set);
        while (set.length < lists.siteCount() && !deadline.hasPassed()) {
            int[] next = afterBestSwap(set);
            double nextValue = lists.value(next);
            if (!(nextValue < value)) {
                break;
            }
            set = next;
            value = nextValue;
        }
        return set;
    }

    /** Returns the set after the best swap for each of its sites, where that pays. Some site must be closed. */
    public List<int[]> payingSwaps(int[] set) {
        boolean[] open = lists.flags(set);
        int mostGaining = assign(open);
        List<int[]> swapped = new ArrayList<>();
        for (int place = 0; place < set.length; place++) {
            if (profitOfClosing(set[place], open, mostGaining) > 0) {
                int[] next = set.clone();
                next[place] = opening;
                swapped.add(next);
            }
        }
        return swapped;
    }

    private int[] afterBestSwap(int[] set) {
        boolean[] open = lists.flags(set);
        int mostGaining = assign(open);
        int[] next = set.clone();
        int bestPlace = 0;
        int bestSite = mostGaining;
        double bestProfit = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < set.length; place++) {
            double profit = profitOfClosing(set[place], open, mostGaining);
            if (profit > bestProfit) {
                bestProfit = profit;
                bestPlace = place;
                bestSite = opening;
            }
        }
        if (set.length > 0) {
            next[bestPlace] = bestSite;
        }
        return next;
    }

    /** Finds each client's site and each closed site's gain, and returns the closed site that gains most. */
    private int assign(boolean[] open) {
        Arrays.fill(gains, 0);
        Arrays.fill(firstClient, END);
        for (int i = 0; i < lists.clients(); i++) {
            int[] sites = lists.sites(i);
            double[] costs = lists.costs(i);
            int place = lists.nextOpen(i, 0, open);
            double paid = lists.costAt(i, place);
            for (int k = 0; k < place; k++) {
                gains[sites[k]] += paid - costs[k];
            }
            nearest[i] = place;
            if (place < costs.length) {
                nextClient[i] = firstClient[sites[place]];
                firstClient[sites[place]] = i;
            }
        }
        int best = END;
        for (int j = 0; j < gains.length; j++) {
            if (!open[j] && (best == END || gains[j] > gains[best])) {
                best = j;
            }
        }
        return best;
    }

    /** Returns the profit of the best swap that closes this site, and notes the site that it opens. */
    private double profitOfClosing(int site, boolean[] open, int mostGaining) {
        double loss = 0;
        int count = 0;
        for (int i = firstClient[site]; i != END; i = nextClient[i]) {
            int[] sites = lists.sites(i);
            double[] costs = lists.costs(i);
            int second = lists.nextOpen(i, nearest[i] + 1, open);
            double paid = costs[nearest[i]];
            double fallback = lists.costAt(i, second);
            loss += fallback - paid;
            for (int k = 0; k < second; k++) {
                double refund = fallback - (k < nearest[i] ? paid : costs[k]);
                if (refund > 0) {
                    if (refunds[sites[k]] == 0) {
                        refunded[count++] = sites[k];
                    }
                    refunds[sites[k]] += refund;
                }
            }
        }
        opening = mostGaining;
        double best = gains[mostGaining];
        for (int k = 0; k < count; k++) {
            int other = refunded[k];
            if (other != site && gains[other] + refunds[other] > best) {
                best = gains[other] + refunds[other];
                opening = other;
            }
            refunds[other] = 0;
        }
        return best - loss;
    }
}
