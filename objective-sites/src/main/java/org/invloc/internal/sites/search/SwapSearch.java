package org.invloc.internal.sites.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;

/**
 * Local search: closes one site and opens another, as long as that pays. Where the quota allows, either half of a swap
 * may be left out.
 *
 * <p>A swap is worth what the new site gains, less what the old one's clients lose by going to their second site, plus
 * the part of that loss that the new site makes good. One pass over the lists, as far as each client's second open
 * site, so prices all swaps.
 */
public final class SwapSearch {
    private static final int NONE = -1;

    /** Either site may be {@code NONE}. */
    private record Swap(int closing, int opening, double profit) {
        int[] appliedTo(int[] set) {
            IntStream before =
                    closing == NONE ? IntStream.concat(Arrays.stream(set), IntStream.of(NONE)) : Arrays.stream(set);
            return before.map(site -> site == closing ? opening : site)
                    .filter(site -> site != NONE)
                    .toArray();
        }
    }

    private final CostLists lists;
    private final Quota quota;
    private final Deadline deadline;

    /** For a closed site, what opening it saves, less what that costs. */
    private final double[] gains;

    private final double[] refunds;
    private final int[] refunded;

    /** The clients of each open site, as linked lists. */
    private final int[] firstClient;

    private final int[] nextClient;
    private final int[] nearest;

    public SwapSearch(CostLists lists, Deadline deadline) {
        this.lists = lists;
        this.deadline = deadline;
        quota = lists.quota();
        gains = new double[lists.siteCount()];
        refunds = new double[lists.siteCount()];
        refunded = new int[lists.siteCount()];
        firstClient = new int[lists.siteCount()];
        nextClient = new int[lists.clients()];
        nearest = new int[lists.clients()];
    }

    /** Fills up a set until it meets the quota, each time with the site that gains most. */
    int[] completed(int[] start) {
        int[] set = start;
        while (set.length < quota.fewest() || quota.spare(set) < 0) {
            deadline.check();
            boolean[] open = lists.flags(set);
            assign(open);
            set = new Swap(NONE, mostGaining(open, quota.spare(set) < 0), 0).appliedTo(set);
        }
        return set;
    }

    /** Returns a set that no swap improves, or the best so far once the deadline has passed. */
    int[] improved(int[] start) {
        int[] set = start;
        double value = lists.value(set);
        while (!deadline.hasPassed()) {
            Swap best = bestSwaps(set).stream()
                    .max(Comparator.comparingDouble(Swap::profit))
                    .orElse(null);
            int[] next = best == null ? set : best.appliedTo(set);
            double nextValue = lists.value(next);
            if (!(nextValue < value)) {
                break;
            }
            set = next;
            value = nextValue;
        }
        return set;
    }

    /** Returns the set after the best swap for each of its sites, and after the best addition, where that pays. */
    public List<int[]> payingSwaps(int[] set) {
        return bestSwaps(set).stream()
                .filter(swap -> swap.profit > 0)
                .map(swap -> swap.appliedTo(set))
                .toList();
    }

    private List<Swap> bestSwaps(int[] set) {
        boolean[] open = lists.flags(set);
        assign(open);
        int bestOfAll = mostGaining(open, false);
        int bestExisting = mostGaining(open, true);
        boolean mayLoseExisting = quota.spare(set) > 0;
        List<Swap> swaps = new ArrayList<>();
        for (int site : set) {
            boolean needsExisting = quota.isExisting(site) && !mayLoseExisting;
            int partner = needsExisting ? bestExisting : bestOfAll;
            boolean mayGoAlone = !needsExisting && set.length > quota.fewest();
            if (partner != NONE || mayGoAlone) {
                boolean alone = mayGoAlone && (partner == NONE || gains[partner] <= 0);
                swaps.add(bestSwapOf(site, open, alone ? NONE : partner, needsExisting));
            }
        }
        if (set.length < quota.most()) {
            swaps.add(new Swap(NONE, bestOfAll, gains[bestOfAll]));
        }
        return swaps;
    }

    /** Finds each client's site and each closed site's gain. */
    private void assign(boolean[] open) {
        Arrays.setAll(gains, site -> -lists.choice().openingCost(site));
        Arrays.fill(firstClient, NONE);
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
    }

    /** Returns the closed site that gains most, or {@code NONE}. */
    private int mostGaining(boolean[] open, boolean onlyExisting) {
        int best = NONE;
        for (int j = 0; j < gains.length; j++) {
            if (!open[j] && (!onlyExisting || quota.isExisting(j)) && (best == NONE || gains[j] > gains[best])) {
                best = j;
            }
        }
        return best;
    }

    /** Returns the best swap that closes this site, given the best partner if none made good any of its loss. */
    private Swap bestSwapOf(int site, boolean[] open, int partner, boolean needsExisting) {
        double loss = -lists.choice().openingCost(site);
        int count = 0;
        for (int i = firstClient[site]; i != NONE; i = nextClient[i]) {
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
        int opening = partner;
        double best = partner == NONE ? 0 : gains[partner];
        for (int k = 0; k < count; k++) {
            int other = refunded[k];
            if (other != site && (!needsExisting || quota.isExisting(other)) && gains[other] + refunds[other] > best) {
                best = gains[other] + refunds[other];
                opening = other;
            }
            refunds[other] = 0;
        }
        return new Swap(site, opening, best - loss);
    }
}
