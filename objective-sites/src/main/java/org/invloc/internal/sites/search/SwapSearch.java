package org.invloc.internal.sites.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteColumns;

/**
 * Local search: closes one site and opens another, as long as that pays. Where the quota allows, either half of a swap
 * may be left out.
 *
 * <p>A swap is worth what the new site gains, less what the old one's clients lose by going to their second site, plus
 * the part of that loss that the new site makes good. One walk down a site's column so prices all swaps that open it.
 * The best is made at once, so a few sweeps over the sites are enough.
 */
public final class SwapSearch {
    private static final int NONE = OpenSites.NONE;

    /** A profit below this share of the set's value may be rounding. */
    private static final double ROUNDING = 1e-12;

    private static final int SITES_BETWEEN_CHECKS = 256;

    private final CostLists lists;
    private final SiteColumns columns;
    private final Quota quota;
    private final Deadline deadline;
    private final OpenSites set;
    private final double[] refunds;
    private final int[] refunded;
    private int refundedCount;

    public SwapSearch(CostLists lists, Deadline deadline) {
        this.lists = lists;
        this.deadline = deadline;
        columns = lists.columns();
        quota = lists.quota();
        set = new OpenSites(lists);
        refunds = new double[lists.siteCount()];
        refunded = new int[lists.siteCount()];
    }

    /** Returns a set that no swap improves, or the best so far once the deadline has passed. */
    public int[] improved(int[] start) {
        int[] best = start;
        double value = set.reset(start);
        int end = lists.siteCount();
        while (true) {
            int lastChanged = sweep(end, ROUNDING * value);
            if (lastChanged == NONE) {
                return best;
            }
            // Adding up afresh sheds the rounding of the losses, on which swaps could cycle.
            int[] next = set.sites();
            double nextValue = set.reset(next);
            if (!(nextValue < value)) {
                return best;
            }
            best = next;
            value = nextValue;
            end = lastChanged;
        }
    }

    /** Tries the sites in turn, and returns the last that changed. Without a change, those from the end on are known. */
    private int sweep(int end, double least) {
        int lastChanged = NONE;
        for (int site = 0; site < (lastChanged == NONE ? end : lists.siteCount()); site++) {
            if (site % SITES_BETWEEN_CHECKS == 0 && deadline.hasPassed()) {
                break;
            }
            lastChanged = (set.isOpen(site) ? tryClosing(site, least) : tryOpening(site, least)) ? site : lastChanged;
        }
        return lastChanged;
    }

    private boolean tryClosing(int site, double least) {
        boolean pays = set.size() > quota.fewest() && set.mayReplace(site, NONE) && -set.loss(site) > least;
        if (pays) {
            set.close(site);
        }
        return pays;
    }

    private boolean tryOpening(int site, double least) {
        double gain = price(site);
        int closing = set.cheapestToReplaceBy(site);
        double loss = closing == NONE ? Double.POSITIVE_INFINITY : set.loss(closing);
        for (int k = 0; k < refundedCount; k++) {
            int other = refunded[k];
            if (set.loss(other) - refunds[other] < loss && set.mayReplace(other, site)) {
                loss = set.loss(other) - refunds[other];
                closing = other;
            }
        }
        if (set.size() < quota.most() && loss >= 0) {
            loss = 0;
            closing = NONE;
        }
        if (!(gain - loss > least)) {
            return false;
        }
        set.open(site);
        if (closing != NONE) {
            set.close(closing);
        }
        return true;
    }

    /** Returns what opening a site gains, and notes how much of each open site's loss it would make good. */
    private double price(int site) {
        for (; refundedCount > 0; refundedCount--) {
            refunds[refunded[refundedCount - 1]] = 0;
        }
        int[] clients = columns.clients(site);
        double[] costs = columns.costs(site);
        double gain = -lists.choice().openingCost(site);
        for (int k = 0; k < clients.length; k++) {
            int client = clients[k];
            double fallback = set.fallback(client);
            if (costs[k] < fallback) {
                double paid = set.paid(client);
                double saved = costs[k] < paid ? paid - costs[k] : 0;
                double refund = fallback - costs[k] - saved;
                gain += saved;
                int server = set.server(client);
                if (server != NONE && refund > 0) {
                    if (refunds[server] == 0) {
                        refunded[refundedCount++] = server;
                    }
                    refunds[server] += refund;
                }
            }
        }
        return gain;
    }

    /** Returns the set after the best swap for each of its sites, and after the best addition, where that pays. */
    public List<int[]> payingSwaps(int[] start) {
        set.reset(start);
        int[] closing =
                IntStream.concat(Arrays.stream(start), IntStream.of(NONE)).toArray();
        int[] opening = new int[closing.length];
        double[] profits = new double[closing.length];
        for (int k = 0; k < start.length; k++) {
            opening[k] = NONE;
            profits[k] = start.length > quota.fewest() && set.mayReplace(start[k], NONE) ? -set.loss(start[k]) : 0;
        }
        for (int site = 0; site < lists.siteCount(); site++) {
            if (set.isOpen(site)) {
                continue;
            }
            double gain = price(site);
            for (int k = 0; k < closing.length; k++) {
                boolean adds = closing[k] == NONE;
                double profit = adds ? gain : gain + refunds[closing[k]] - set.loss(closing[k]);
                if (profit > profits[k] && (adds ? start.length < quota.most() : set.mayReplace(closing[k], site))) {
                    profits[k] = profit;
                    opening[k] = site;
                }
            }
        }
        List<int[]> sets = new ArrayList<>();
        for (int k = 0; k < closing.length; k++) {
            if (profits[k] > 0) {
                int[] swapped = closing.clone();
                swapped[k] = opening[k];
                sets.add(Arrays.stream(swapped).filter(site -> site != NONE).toArray());
            }
        }
        return sets;
    }
}
