package org.invloc.internal.sites.parts;

import java.util.Arrays;
import org.invloc.internal.numerics.IndexSort;

/** The sites that are in no part. Each costs just its reduced cost, so they open cheapest first. */
final class LoneSites {
    private final int[] ranked;

    /** For each number of open sites, what they cost above the best number. */
    private final double[] extras;

    private final int size;
    private final double value;

    LoneSites(int[] sites, CentredMultipliers multipliers) {
        double[] costs =
                Arrays.stream(sites).mapToDouble(multipliers::reducedCost).toArray();
        int[] order = IndexSort.ascending(costs);
        ranked = Arrays.stream(order).map(k -> sites[k]).toArray();
        size = (int) Arrays.stream(costs).filter(cost -> cost < 0).count();
        value = Arrays.stream(costs).filter(cost -> cost < 0).sum();
        extras = new double[sites.length + 1];
        for (int k = size; k < sites.length; k++) {
            extras[k + 1] = extras[k] + costs[order[k]];
        }
        for (int k = size - 1; k >= 0; k--) {
            extras[k] = extras[k + 1] - costs[order[k]];
        }
    }

    /** Returns how many are best open. */
    int size() {
        return size;
    }

    /** Returns what those cost. */
    double value() {
        return value;
    }

    /** Returns what it costs to have so many more open, or fewer. */
    double extra(int change) {
        return size + change < 0 || size + change > ranked.length ? Double.POSITIVE_INFINITY : extras[size + change];
    }

    /** Returns the sites that are then open. */
    int[] open(int change) {
        return Arrays.copyOf(ranked, size + change);
    }
}
