package org.invloc.internal.move.sides;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.invloc.internal.move.frame.SearchEnd;

/**
 * A unit of which every spot's cost is a multiple, as on a grid. A lower bound may then be rounded up to the next
 * multiple, which spares the search from trying the very many choices that tie.
 *
 * @param unit zero if there is no such unit
 * @param miss how far a choice's cost can be from a multiple
 */
record WholeCosts(double unit, double miss) {
    /** Costs are read to six decimals, and may miss them by a thousandth of the last. */
    private static final double SCALE = 1e6;

    private static final double LARGEST_MISS = 1e-3;
    private static final double LARGEST_SCALED = 1e15;

    /** The share of a bound that may be the rounding of its sums. */
    private static final double BOUND_ROUNDING = 1e-11;

    static WholeCosts of(List<Item> items) {
        long divisor = 0;
        double miss = 0;
        for (Item item : items) {
            for (Spot spot : item.spots()) {
                double scaled = spot.cost() * SCALE;
                double off = Math.abs(scaled - Math.rint(scaled));
                if (scaled > LARGEST_SCALED || off > LARGEST_MISS) {
                    return new WholeCosts(0, 0);
                }
                divisor = ArithmeticUtils.gcd(divisor, Math.round(scaled));
                miss += off;
            }
        }
        return new WholeCosts(divisor / SCALE, miss / SCALE);
    }

    /** Returns the least cost that a choice can have, given that it has at least this one. */
    double roundedUp(double bound) {
        if (unit == 0) {
            return bound;
        }
        return Math.max(bound, unit * Math.ceil((bound * (1 - BOUND_ROUNDING) - miss) / unit) - miss);
    }

    /** Returns the least bound, as far as is known, that leaves no choice cheaper than one of this cost. */
    double cutoff(double cost) {
        double justAboveLastMultiple = cost - unit + 2 * (miss + BOUND_ROUNDING * cost);
        return roundedUp(justAboveLastMultiple) >= SearchEnd.cutoff(cost)
                ? Math.min(cost, justAboveLastMultiple)
                : cost;
    }
}
