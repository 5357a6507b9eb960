package org.invloc.internal.dual.chebyshev;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.numerics.CostBox;

/**
 * The greatest sum that an {@link ImpliedRow} reaches at one cost, and at those just above it. That sum is concave and
 * piecewise linear in the cost, with a kink wherever a client meets a bound. One pass lists the kinks up to a horizon, so
 * Newton's steps within it need no further pass.
 */
final class RowReach {
    /** The horizon, as a multiple of the cost. Few clients have a kink so near, and most searches end before it. */
    private static final double HORIZON = 1.1;

    /** Once kinks have taken all but this share of the slope, what is left of it is mostly rounding. */
    private static final double RELIABLE_SLOPE = 1e-3;

    private static final int MOST_STEPS = 20;

    private final CostBox box;
    private final double horizon;
    private final List<Part> parts;
    private double sum;
    private double size;
    private double slope;

    /** Takes the size of the row's constant, to which those of its terms are added. */
    RowReach(GroupedProgram program, Values multipliers, double constantSize, double cost) {
        box = new CostBox(program.clients(), cost);
        horizon = HORIZON * cost;
        parts = Chunks.map(program.size(), (from, to) -> new Part(new RewardBlock(program, multipliers), from, to));
        size = constantSize;
        for (Part part : parts) {
            sum += part.partSum;
            size += part.partSize;
            slope += part.partSlope;
        }
    }

    double sum() {
        return sum;
    }

    /** Returns the sum of the absolute values of all terms, which rounding is relative to. */
    double size() {
        return size;
    }

    /** Returns how fast the sum grows with the cost. */
    double slope() {
        return slope;
    }

    /**
     * A cost below which the sum is less than a constant.
     *
     * @param isEnough whether the sum is known to reach the constant there
     */
    record Climb(double cost, boolean isEnough) {}

    /** Climbs toward a constant that the sum falls short of. The slope must not be zero. */
    Climb climbTo(double constant) {
        double cost = box.cost() + (constant - sum) / slope;
        for (int step = 0; step < MOST_STEPS && cost <= horizon; step++) {
            double lostSum = 0;
            double lostSlope = 0;
            for (Part part : parts) {
                for (int k = 0; k < part.count; k++) {
                    double lost = SignMasks.keep(~SignMasks.mask(cost - part.kinks[k]), part.slopes[k]);
                    lostSum += lost * (cost - part.kinks[k]);
                    lostSlope += lost;
                }
            }
            double shortfall = (constant - sum) - (slope * (cost - box.cost()) - lostSum);
            if (!(slope - lostSlope > RELIABLE_SLOPE * slope)) {
                break;
            }
            if (shortfall <= Ties.rounding(size)) {
                return new Climb(cost, true);
            }
            cost += shortfall / (slope - lostSlope);
        }
        return new Climb(cost, false);
    }

    /** What one chunk of clients adds. */
    private final class Part {
        private double partSum;
        private double partSize;
        private double partSlope;

        // The costs at which clients meet their bounds, and the slope that is lost at each.
        private double[] kinks = new double[16];
        private double[] slopes = new double[16];
        private int count;

        Part(RewardBlock block, int from, int to) {
            for (int first = from; first < to; ) {
                int end = block.load(first, to);
                add(block, first, end);
                first = end;
            }
        }

        private void add(RewardBlock block, int from, int to) {
            double sums = 0;
            double sizes = 0;
            double growths = 0;
            for (int i = from; i < to; i++) {
                double reward = block.reward(i);
                double weight = box.clients().weight(i);
                if (Math.abs(reward) > MasterProgram.CANCELLED * block.size(i)) {
                    double price = box.price(i, reward);
                    double bound = box.bound(i, reward);
                    double reach = box.reach(price, bound);
                    long grows = SignMasks.mask(reach - bound) & SignMasks.mask(0 - price);
                    double growth = SignMasks.keep(grows, Math.abs(reward) / price);
                    weight += Math.copySign(reach, reward);
                    growths += growth;
                    if ((grows & SignMasks.mask(price * bound - horizon)) != 0) {
                        addKink(price * bound, growth);
                    }
                }
                sums += reward * weight;
                sizes += block.size(i) * weight;
            }
            partSum += sums;
            partSize += sizes;
            partSlope += growths;
        }

        private void addKink(double cost, double lostSlope) {
            if (count == kinks.length) {
                kinks = Arrays.copyOf(kinks, 4 * count);
                slopes = Arrays.copyOf(slopes, 4 * count);
            }
            kinks[count] = cost;
            slopes[count++] = lostSlope;
        }
    }
}
