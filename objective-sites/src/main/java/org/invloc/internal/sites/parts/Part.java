package org.invloc.internal.sites.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.search.Incumbent;
import org.invloc.internal.sites.search.SimplexTree;

/** A small problem of any number of sites, with its best set of each size as far as that has been needed. */
final class Part {
    /** A best set of its size, and by how much it is worse than the best of any. */
    static final class Option {
        final int[] set;
        final double extra;

        Option(int[] set, double extra) {
            this.set = set;
            this.extra = extra;
        }
    }

    /** Sizes whose best sets are unknown, and an extra that none of them is below. */
    private record Unknown(int fewest, int most, double extra) {}

    private final CostLists lists;
    private final int[] sites;
    private final double[] multipliers;
    private final double offset;
    private final Deadline deadline;
    private final List<Option> options = new ArrayList<>();
    private final List<Unknown> unknown = new ArrayList<>();
    private double best;
    private long nodes;

    /**
     * Takes a problem whose sites have these numbers in the whole, and multipliers that are near its best.
     *
     * @param offset by how much its values exceed the part's share of the whole
     */
    Part(CostLists lists, int[] sites, double[] multipliers, double offset, Deadline deadline) {
        this.lists = lists;
        this.sites = sites;
        this.multipliers = multipliers;
        this.offset = offset;
        this.deadline = deadline;
    }

    /** Finds the best set of any size, unless it is known. */
    void solve() {
        if (options.isEmpty()) {
            Unknown all = new Unknown(0, sites.length, 0);
            Incumbent found = search(all, 2 * lists.worstValue() + 1);
            best = found.value();
            record(all, found);
        }
    }

    /** Tells whether a size above that of the best set, or else one below, may still have less than this extra. */
    boolean mayOffer(boolean above, double extra) {
        return unknown.stream().anyMatch(sizes -> qualifies(sizes, above, extra));
    }

    private boolean qualifies(Unknown sizes, boolean above, double extra) {
        return sizes.extra < extra && above == (sizes.fewest > size());
    }

    /** Finds the best set among some such sizes, or proves that it has at least this extra. */
    void explore(boolean above, double extra) {
        Unknown sizes = unknown.stream()
                .filter(some -> qualifies(some, above, extra))
                .min(Comparator.comparingDouble(Unknown::extra))
                .orElseThrow();
        unknown.remove(sizes);
        Incumbent found = search(sizes, Math.min(best + extra, 2 * lists.worstValue() + 1));
        if (found.isAdmissible()) {
            record(sizes, found);
        } else {
            unknown.add(new Unknown(sizes.fewest, sizes.most, extra));
        }
    }

    private Incumbent search(Unknown sizes, double ceiling) {
        Incumbent found = new Incumbent(Incumbent.Appraiser.TRUSTING, deadline, incumbent -> false);
        found.expect(ceiling, lists.isIntegral());
        Quota quota = Quota.ofSize(sites.length, sizes.fewest, sizes.most);
        SimplexTree.search(lists.with(lists.choice().with(quota)), multipliers, found);
        nodes += found.nodes();
        return found;
    }

    private void record(Unknown sizes, Incumbent found) {
        int[] set = Arrays.stream(found.set()).map(site -> sites[site]).toArray();
        double extra = Math.max(0, found.value() - best);
        options.add(new Option(set, extra));
        if (sizes.fewest < set.length) {
            unknown.add(new Unknown(sizes.fewest, set.length - 1, extra));
        }
        if (set.length < sizes.most) {
            unknown.add(new Unknown(set.length + 1, sizes.most, extra));
        }
    }

    /** Returns the known sets, of which the first is the best. */
    List<Option> options() {
        return options;
    }

    /** Returns the size of the best set. */
    int size() {
        return options.get(0).set.length;
    }

    /** Returns the best set's share of the whole value. */
    double value() {
        return best - offset;
    }

    /** Returns the size of the numbers whose rounding is in the value. */
    double scale() {
        return best;
    }

    /** Returns the numbers of its sites in the whole. Do not write to the array. */
    int[] sites() {
        return sites;
    }

    int clients() {
        return lists.clients();
    }

    /** Returns how many nodes were solved since the last call. */
    long takeNodes() {
        long taken = nodes;
        nodes = 0;
        return taken;
    }
}
