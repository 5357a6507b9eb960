package org.invloc.internal.dual.linear;

import org.invloc.api.Clients;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Finds one group's best weights at given rewards, which is a continuous knapsack.
 *
 * <p>The group's multiplier μ adds to every member's reward. As μ grows, each member passes its two breakpoints, and the
 * sum of the best weights rises. The μ at which it reaches the total is a weighted quantile, selected in O(m) for m
 * members, and the member whose breakpoint that is takes what is left. An instance holds scratch space for one thread.
 */
final class GroupKnapsack {
    private final Clients clients;
    private final GroupTotals groups;
    private final double priceFactor;
    private final WeightedSelection selection = new WeightedSelection();

    // For each member: the μ above which it rises, the μ below which it falls, and its change.
    private double[] riseAt = new double[0];
    private double[] fallAt = new double[0];
    private double[] changes = new double[0];

    // The breakpoints ahead: how far off each is, by how much passing it changes the sum, and whose it is.
    private long[] steps = new long[0];
    private double[] amounts = new double[0];
    private int[] owners = new int[0];

    private int first;
    private int count;

    /** Multiplies all prices by {@code priceFactor}, which is zero to test a ray. */
    GroupKnapsack(GroupedProgram program, double priceFactor) {
        clients = program.clients();
        groups = program.groups();
        this.priceFactor = priceFactor;
    }

    /** Replaces the members' rewards in the array with their best weights, and returns the group's multiplier. */
    double solve(int group, double[] rewardsThenWeights) {
        first = groups.start(group);
        count = groups.end(group) - first;
        makeRoom();
        double multiplier = findBreakpoints(rewardsThenWeights, groups.size(group));
        double lacking = groups.change(group) - respondTo(multiplier);
        if (lacking != 0) {
            multiplier = advance(group, multiplier, lacking);
        }
        for (int j = 0; j < count; j++) {
            rewardsThenWeights[first + j] = clients.weight(first + j) + changes[j];
        }
        return multiplier;
    }

    private void makeRoom() {
        if (changes.length < count) {
            int room = count + count / 4;
            riseAt = new double[room];
            fallAt = new double[room];
            changes = new double[room];
            steps = new long[2 * room + 1];
            amounts = new double[steps.length];
            owners = new int[steps.length];
        }
    }

    /** Returns a μ to start from, at which no member rises by more than the group's size, lest the sum be infinite. */
    private double findBreakpoints(double[] rewards, double size) {
        double start = 0;
        for (int j = 0; j < count; j++) {
            int i = first + j;
            riseAt[j] = priceFactor * clients.costIncrease(i) - rewards[i];
            fallAt[j] = -priceFactor * clients.costDecrease(i) - rewards[i];
            if (clients.maxIncrease(i) > size && riseAt[j] < start) {
                start = riseAt[j];
            }
        }
        return start;
    }

    /** Makes the changes that are best at a multiplier, and returns their sum. */
    private double respondTo(double multiplier) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            changes[j] = SignMasks.keep(isBelow(riseAt[j], multiplier), clients.maxIncrease(first + j))
                    - SignMasks.keep(isBelow(multiplier, fallAt[j]), clients.maxDecrease(first + j));
            sum += changes[j];
        }
        return sum;
    }

    /** Returns a mask. Adding zero turns the −0 that equal numbers can leave into +0. */
    private static long isBelow(double number, double other) {
        return SignMasks.mask(number - other + 0.0);
    }

    /** Moves the multiplier until the sum is right, and returns where it ends. */
    private double advance(int group, double start, double lacking) {
        int listed = lacking > 0 ? listUpwards(start) : listDownwards(start);
        int chosen = selection.select(steps, amounts, listed, Math.abs(lacking));
        if (chosen < 0) {
            return start;
        }
        double sign = Math.signum(lacking);
        pass(0, chosen, steps[chosen], sign);
        pass(chosen + 1, listed, steps[chosen] - 1, sign);
        int member = owners[chosen];
        double before = changes[member];
        changes[member] = remainder(group, member, before, before + sign * amounts[chosen]);
        return before + sign * amounts[chosen] > 0 || before > 0 ? riseAt[member] : fallAt[member];
    }

    private int listUpwards(double start) {
        int listed = 0;
        for (int j = 0; j < count; j++) {
            put(listed, fallAt[j] - start, clients.maxDecrease(first + j), j);
            listed -= (int) isBelow(start, fallAt[j]);
            put(listed, riseAt[j] - start, clients.maxIncrease(first + j), j);
            listed += 1 + (int) isBelow(riseAt[j], start);
        }
        return listed;
    }

    private int listDownwards(double start) {
        int listed = 0;
        for (int j = 0; j < count; j++) {
            put(listed, start - riseAt[j], clients.maxIncrease(first + j), j);
            listed -= (int) isBelow(riseAt[j], start);
            put(listed, start - fallAt[j], clients.maxDecrease(first + j), j);
            listed += 1 + (int) isBelow(start, fallAt[j]);
        }
        return listed;
    }

    private void put(int breakpoint, double step, double amount, int owner) {
        steps[breakpoint] = WeightedSelection.key(step);
        amounts[breakpoint] = amount;
        owners[breakpoint] = owner;
    }

    /** Passes those of some breakpoints that are at most a step away. */
    private void pass(int from, int to, long lastStep, double sign) {
        for (int b = from; b < to; b++) {
            changes[owners[b]] += sign * SignMasks.keep(~(lastStep - steps[b]) >> 63, amounts[b]);
        }
    }

    /** Returns the change that the others leave to one member, or an end of its stretch if only rounding differs. */
    private double remainder(int group, int member, double oneEnd, double otherEnd) {
        changes[member] = 0;
        double left = groups.change(group);
        for (int j = 0; j < count; j++) {
            left -= changes[j];
        }
        double rounding = Ties.rounding(groups.size(group));
        double low = Math.min(oneEnd, otherEnd);
        double high = Math.max(oneEnd, otherEnd);
        double nearer = left - low <= high - left ? low : high;
        return Math.min(left - low, high - left) <= rounding ? nearer : left;
    }
}
