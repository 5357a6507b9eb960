package org.invloc.internal.core.shares;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.invloc.api.Status;
import org.invloc.internal.core.planning.Settings;

/** Finds how near to optimal allowed weights can bring a target, by bisection among the shares of three digits. */
public final class NearestShare {
    private static final MathContext UP = new MathContext(3, RoundingMode.UP);

    /** A target that can get nearer than this is as good as optimal, and finer shares are lost in the tolerances. */
    private static final double FINEST = 1e-6;

    private NearestShare() {}

    /**
     * Returns the least share of three digits that can be reached, unless the objective takes none, none can be
     * reached, or a limit stops the search.
     *
     * @param solver for the target
     * @param outOfReach a share that was infeasible
     * @param todaysGap the share that today's weights reach
     */
    public static OptionalDouble find(TargetSolver solver, double outOfReach, double todaysGap) {
        if (!solver.takesShares()) {
            return OptionalDouble.empty();
        }
        double low = outOfReach;
        double high = solver.allowsToday() && todaysGap > low && todaysGap <= Settings.WIDEST_SHARE
                ? roundedUp(todaysGap)
                : Double.POSITIVE_INFINITY;
        for (double share = between(low, high); share < high && high > FINEST; share = between(low, high)) {
            Status status = Double.isInfinite(high) && share > Settings.WIDEST_GUESS
                    ? Status.LIMIT
                    : solver.solveAtAnyCost(share).status();
            if (status == Status.LIMIT) {
                return OptionalDouble.empty();
            }
            if (status == Status.INFEASIBLE) {
                low = share;
            } else {
                high = share;
            }
        }
        return OptionalDouble.of(high);
    }

    /** Returns a share of three digits near the middle, or the upper end if there is none between the two. */
    private static double between(double low, double high) {
        if (high == Double.POSITIVE_INFINITY) {
            return roundedUp(Math.max(1, 10 * low));
        }
        double middle = roundedUp((low + high) / 2);
        return middle < high ? middle : roundedUp(Math.nextUp(low));
    }

    private static double roundedUp(double share) {
        return BigDecimal.valueOf(share).round(UP).doubleValue();
    }
}
