package org.invloc.internal.sites.median;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.invloc.api.InvalidInputException;
import org.invloc.api.NearSites;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;

/**
 * Each client's nearest sites of a sample, as many as have been asked for. Costs made from them charge a client no more
 * than the distance beyond its list, so every set costs at most what it really does, and every bound holds.
 */
final class NearLists {
    /** So many clients' lists are worth a thread. */
    static final int CHUNK = 256;

    private final SiteSample sample;
    private final SearchSizes sizes;
    private final Deadline deadline;
    private final NearSites[] lists;
    private final AtomicLong pairs = new AtomicLong();

    /** Lists for each client so many sites. */
    NearLists(SiteSample sample, IntUnaryOperator lengths, SearchSizes sizes, Deadline deadline) {
        this.sample = sample;
        this.sizes = sizes;
        this.deadline = deadline;
        lists = new NearSites[sample.distances().clients()];
        for (int i = 0; i < lists.length; i++) {
            reserve(Math.min(sample.size(), lengths.applyAsInt(i)));
        }
        pairs.set(0);
        Chunks.run(lists.length, CHUNK, (from, to) -> {
            for (int i = from; i < to; i++) {
                fetch(i, lengths.applyAsInt(i), 0);
            }
        });
    }

    SiteSample sample() {
        return sample;
    }

    private void fetch(int client, int length, int oldLength) {
        deadline.check();
        lists[client] = sample.nearest(client, length);
        reserve(lists[client].size() - oldLength);
    }

    private void reserve(int more) {
        if (pairs.addAndGet(more) > sizes.mostPairs()) {
            throw new InvalidInputException("With " + lists.length + " clients and "
                    + sample.distances().sites() + " candidate sites, more than " + sizes.mostPairs()
                    + " pairs of them are near enough to matter, which is the limit. Merge clients that are close"
                    + " together, or give fewer candidate sites.");
        }
    }

    /** Returns how many of a client's listed sites cost it at most so much. */
    int front(int client, ClientCosts costs, double most) {
        NearSites list = lists[client];
        int low = 0;
        for (int high = list.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (costs.at(client, list.distance(middle)) <= most) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Makes the lists reach well beyond these costs, once some list ends at its own. Tells whether any grew. */
    boolean reachBeyond(ClientCosts costs, double[] needs) {
        int cramped = 0;
        while (cramped < lists.length && !isShort(cramped, costs, needs[cramped], 0)) {
            cramped++;
        }
        return cramped < lists.length && reachWellBeyond(costs, needs);
    }

    /** Does the same even if none ends there. */
    boolean reachWellBeyond(ClientCosts costs, double[] needs) {
        long before = pairs.get();
        Chunks.run(lists.length, CHUNK, (from, to) -> {
            for (int i = from; i < to; i++) {
                while (isShort(i, costs, needs[i], lists[i].size() / 4)) {
                    lengthen(i);
                }
            }
        });
        return pairs.get() > before;
    }

    /** Tells whether a list could grow, and has fewer than so many sites, or else no cap, above a cost. */
    private boolean isShort(int client, ClientCosts costs, double need, int above) {
        NearSites list = lists[client];
        return list.beyond() < Double.POSITIVE_INFINITY
                && costs.at(client, above == 0 ? list.beyond() : list.distance(list.size() - above)) <= need
                && costs.risesBeyond(client, list.beyond());
    }

    /** Doubles a list. */
    void lengthen(int client) {
        int length = lists[client].size();
        fetch(client, 2 * length + 1, length);
    }

    /** Returns a client's distance to the nearest open site if it lists one, and otherwise NaN. */
    double listedDistance(int client, boolean[] open) {
        NearSites list = lists[client];
        for (int place = 0; place < list.size(); place++) {
            if (open[list.site(place)]) {
                return list.distance(place);
            }
        }
        return Double.NaN;
    }

    /** Returns a distance that no unlisted site of the sample is nearer than. */
    double beyond(int client) {
        return lists[client].beyond();
    }

    /** Returns the problem among the free sites, which must all be in the sample, as must the open ones. */
    CostLists costs(ClientCosts costs, SiteChoice all, SiteStates states) {
        double[] caps = new double[lists.length];
        SiteChoice choice = all.restrictedTo(states);
        int[] numbers = new int[all.quota().sites()];
        Arrays.fill(numbers, -1);
        int[] free = states.freeSites();
        for (int k = 0; k < free.length; k++) {
            numbers[free[k]] = k;
        }
        // No client goes further than past all the sites that may be closed.
        int mostClosed = free.length - choice.quota().fewest();
        int[][] sites = new int[lists.length][];
        double[][] rows = new double[lists.length][];
        Chunks.run(lists.length, 4 * CHUNK, (from, to) -> {
            int[] siteBuffer = new int[free.length];
            double[] costBuffer = new double[free.length];
            for (int i = from; i < to; i++) {
                NearSites list = lists[i];
                double furthest = list.beyond();
                int length = 0;
                for (int place = 0; place < list.size(); place++) {
                    int number = numbers[list.site(place)];
                    if (number < 0 ? states.isOpen(list.site(place)) : length == mostClosed) {
                        furthest = list.distance(place);
                        break;
                    } else if (number >= 0) {
                        siteBuffer[length] = number;
                        costBuffer[length++] = costs.at(i, list.distance(place));
                    }
                }
                caps[i] = costs.at(i, furthest);
                while (length > 0 && costBuffer[length - 1] >= caps[i]) {
                    length--;
                }
                sites[i] = Arrays.copyOf(siteBuffer, length);
                rows[i] = Arrays.copyOf(costBuffer, length);
            }
        });
        return new CostLists(sites, rows, caps, choice);
    }
}
