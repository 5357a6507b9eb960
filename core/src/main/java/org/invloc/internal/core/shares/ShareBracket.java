package org.invloc.internal.core.shares;

import java.util.ArrayList;
import java.util.List;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Closes in on the least share at which a falling function, the excess of the cost over the budget, is no longer
 * positive.
 *
 * <p>Near zero a cost falls like √share, so that is the variable. Each trial interpolates the last three, or bisects if
 * they point outside the bracket or have not halved it. A trial keeps a little away from both ends, so that a good
 * estimate is followed by one on the other side of the root. Steps, flat stretches and unknown values lead to bisection.
 */
final class ShareBracket {
    /** Both the share and the budget spent are settled to this share of themselves: half the accuracy promised. */
    private static final double ACCURACY = Tolerances.COST_ACCURACY / 2;

    /** Rows hold only to a violation of this order, so shares that differ by less cannot be told apart. */
    private static final double RESOLUTION = Tolerances.ROW_AIM;

    private static final int TRIALS_TO_HALVE = 4;

    /** A value of the function, at √share. */
    private record Trial(double root, double excess) {}

    private final double budget;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Double> widths = new ArrayList<>();
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private double lowExcess = Double.NaN;
    private double highExcess = Double.NaN;

    /** Takes the budget, in the unit of the excess. */
    ShareBracket(double budget) {
        this.budget = budget;
    }

    /** Narrows the bracket by a trial. Its excess is not a number if only its sign is known. */
    void add(double share, boolean affordable, double excess) {
        if (affordable) {
            high = share;
            highExcess = excess;
        } else {
            low = share;
            lowExcess = excess;
        }
        if (!Double.isNaN(excess)) {
            trials.add(new Trial(Math.sqrt(share), excess));
        }
        widths.add(high - low);
    }

    /** Returns the greatest share that was out of reach. */
    double low() {
        return low;
    }

    boolean isClosed() {
        return high - low <= tolerance();
    }

    /** Where the cost is steep, the share must be known more closely for the budget to be spent. */
    private double tolerance() {
        double slope = (lowExcess - highExcess) / (high - low);
        double forBudget = slope > 0 && budget > 0 ? ACCURACY * budget / slope : Double.POSITIVE_INFINITY;
        return Math.max(RESOLUTION, Math.min(ACCURACY * high, forBudget));
    }

    /** Returns the share to try next. Both ends must be known. */
    double next() {
        int count = widths.size();
        boolean slow = count > TRIALS_TO_HALVE && high - low > widths.get(count - 1 - TRIALS_TO_HALVE) / 2;
        double margin = Math.min(0.9 * tolerance(), (high - low) / 2);
        double share = slow || Double.isNaN(lowExcess) ? Double.NaN : interpolated(3);
        if (!slow && !Double.isNaN(lowExcess) && !isInside(share, margin)) {
            share = interpolated(2);
        }
        if (!isInside(share, margin)) {
            share = Math.pow((Math.sqrt(low) + Math.sqrt(high)) / 2, 2);
        }
        return Math.max(low + margin, Math.min(high - margin, share));
    }

    private boolean isInside(double share, double margin) {
        return share >= low - margin && share <= high + margin;
    }

    /** Returns where a polynomial through the latest trials, with √share as a function of the excess, has no excess. */
    private double interpolated(int points) {
        if (trials.size() < points) {
            return Double.NaN;
        }
        List<Trial> latest = trials.subList(trials.size() - points, trials.size());
        double root = 0;
        for (int k = 0; k < points; k++) {
            double term = latest.get(k).root();
            for (int j = 0; j < points; j++) {
                double other = latest.get(j).excess();
                term *= j == k ? 1 : other / (other - latest.get(k).excess());
            }
            root += term;
        }
        return root * Math.abs(root);
    }
}
