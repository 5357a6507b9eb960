package org.invloc.internal.dual.simplex;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Finds how far the multipliers should move along an edge: the long-step, or bound-flipping, ratio test.
 *
 * <p>As they move, clients' rewards pass breakpoints. Each such client goes to its next stop, which removes some of the
 * leaving variable's excess. The breakpoint at which the excess is used up enters the basis. It is a weighted quantile,
 * found in O(n) without sorting. The slack of a tight inequality has one breakpoint, which cannot be passed, where
 * its multiplier reaches zero.
 *
 * <p>For a small excess it first looks only at the nearest breakpoints, as far as earlier steps suggest it will go.
 */
final class RatioTest {
    /** An excess below this share of its row is likely to pass only some of the breakpoints. */
    private static final double NEAR_SHARE = 0.5;

    /** How many times the expected step is searched at first. */
    private static final double MARGIN = 2;

    private static final int SPARE_ROOM = 32;

    private final Clients costs;
    private final Deadline deadline;
    private final Basis basis;
    private final Vertex vertex;
    private final WeightedSelection selection = new WeightedSelection();
    private final double[] rewards;
    private final double[] rates;
    private final double[] rateSizes;
    private final double[] margins;
    private final int[] candidates;

    // The breakpoints ahead: how far off each is, how much excess passing it removes, and whose it is.
    private long[] steps = new long[0];
    private double[] reliefs = new double[0];
    private int[] owners = new int[0];

    private int count;

    /** How far recent steps went, for the share of a row that they removed. */
    private double pace;

    RatioTest(Clients costs, Basis basis, Vertex vertex, Deadline deadline) {
        this.deadline = deadline;
        this.costs = costs;
        this.basis = basis;
        this.vertex = vertex;
        rewards = new double[costs.size()];
        rates = new double[costs.size()];
        rateSizes = new double[costs.size()];
        margins = new double[costs.size()];
        candidates = new int[costs.size()];
    }

    /**
     * Returns the breakpoint along an edge that removes the last of an excess, or the last one if none does, or -1 if
     * none removes any. A leaving client must be at the stop that it leaves for.
     *
     * @param size the size of the row that the edge combines
     */
    int select(double[] multipliers, double[] edge, LeavingRule.Leaving leaving, double excess, double size) {
        computeRewards(multipliers, edge, leaving);
        double share = Math.max(excess / size, 1.0 / rewards.length);
        double horizon = share < NEAR_SHARE ? MARGIN * pace * share / size : Double.NaN;
        int chosen = horizon > 0 ? selectAmong(listNear(horizon), multipliers, edge, excess) : -1;
        if (chosen < 0 || step(chosen) > horizon || !canRemove(leaving.excess())) {
            chosen = selectAmong(listAll(), multipliers, edge, excess);
        }
        if (chosen >= 0) {
            pace = Math.max(pace / 2, step(chosen) * size / share);
        }
        return chosen;
    }

    private int listAll() {
        for (int i = 0; i < candidates.length; i++) {
            candidates[i] = i;
        }
        return candidates.length;
    }

    /** Makes candidates of the clients with a breakpoint within this step, and returns how many there are. */
    private int listNear(double horizon) {
        measureMargins(horizon);
        int listed = 0;
        for (int i = 0; i < margins.length; i++) {
            candidates[listed] = i;
            listed += 1 + (int) SignMasks.mask(margins[i]);
        }
        return listed;
    }

    /** A loop of its own, which the JIT vectorises. */
    private void measureMargins(double horizon) {
        for (int i = 0; i < margins.length; i++) {
            double toRise = Math.abs(costs.costIncrease(i) - rewards[i]);
            double toFall = Math.abs(costs.costDecrease(i) + rewards[i]);
            margins[i] = horizon * Math.abs(rates[i]) - Math.min(toRise, toFall);
        }
    }

    private int selectAmong(int candidateCount, double[] multipliers, double[] edge, double excess) {
        int room = 2 * candidateCount + edge.length;
        if (steps.length < room) {
            steps = new long[room + SPARE_ROOM];
            reliefs = new double[steps.length];
            owners = new int[steps.length];
        }
        count = listBreakpoints(candidateCount);
        for (int i = 0; i < edge.length; i++) {
            if (basis.row(i).sign() * edge[i] < 0) {
                put(count++, -multipliers[i] / edge[i], Double.POSITIVE_INFINITY, ~i);
            }
        }
        return selection.select(steps, reliefs, count, excess);
    }

    private void computeRewards(double[] multipliers, double[] edge, LeavingRule.Leaving leaving) {
        Arrays.fill(rewards, 0);
        Arrays.fill(rates, 0);
        Arrays.fill(rateSizes, 0);
        for (int from = 0; from < rewards.length; from += Chunks.BLOCK) {
            deadline.check();
            int to = Math.min(rewards.length, from + Chunks.BLOCK);
            for (int i = 0; i < edge.length; i++) {
                addRow(basis.row(i).coefficients(), multipliers[i], edge[i], from, to);
            }
        }
        for (int j = 0; j < basis.size(); j++) {
            if (basis.variable(j) >= 0) {
                rates[basis.variable(j)] = j == leaving.position() ? leaving.sign() : 0;
                rateSizes[basis.variable(j)] = 0;
            }
        }
    }

    private void addRow(Values coefficients, double multiplier, double change, int from, int to) {
        for (int i = from; i < to; i++) {
            double coefficient = coefficients.get(i);
            rewards[i] += multiplier * coefficient;
            rates[i] += change * coefficient;
            rateSizes[i] += Math.abs(change * coefficient);
        }
    }

    /** Writes both breakpoints of each candidate and keeps those ahead, without a branch that would be mispredicted. */
    private int listBreakpoints(int candidateCount) {
        int listed = 0;
        for (int c = 0; c < candidateCount; c++) {
            int i = candidates[c];
            double rate = rates[i];
            double speed = Math.abs(rate);
            double perReward = 1 / rate;
            int moving = (int) -SignMasks.mask(MasterProgram.CANCELLED * rateSizes[i] + Double.MIN_NORMAL - speed);
            int falling = (int) -SignMasks.mask(rate);
            int stop = vertex.stop(i);
            double reward = rewards[i];
            put(listed, (-costs.costDecrease(i) - reward) * perReward, speed * vertex.fall(i), i);
            listed += moving & (isBelow(stop, Vertex.TODAY) ^ falling);
            put(listed, (costs.costIncrease(i) - reward) * perReward, speed * vertex.rise(i), i);
            listed += moving & (isBelow(stop, Vertex.HIGHEST) ^ falling);
        }
        return listed;
    }

    private static int isBelow(int stop, int other) {
        return (stop - other) >>> 31;
    }

    private void put(int breakpoint, double step, double relief, int owner) {
        steps[breakpoint] = WeightedSelection.key(step);
        reliefs[breakpoint] = relief;
        owners[breakpoint] = owner;
    }

    private double step(int breakpoint) {
        return Double.longBitsToDouble(steps[breakpoint]);
    }

    /**
     * Tells whether passing every breakpoint removes at least this much, up to the leaving variable's excess. The far
     * ones are left out only if the near ones remove it all, so a "no" holds for all clients.
     */
    boolean canRemove(double excess) {
        double left = excess;
        for (int b = 0; b < count && left > 0; b++) {
            left -= reliefs[b];
        }
        return left <= 0;
    }

    /**
     * Moves every client whose breakpoint comes before this one to its next stop, and returns how many moves that is.
     * This uses the list up.
     */
    int passAllBefore(int chosen) {
        int passed = listUpTo(0, chosen, steps[chosen], 0);
        passed = listUpTo(chosen + 1, count, steps[chosen] - 1, passed);
        for (int p = 0; p < passed; p++) {
            vertex.move(owners[p], 1 | (int) SignMasks.mask(rates[owners[p]]));
        }
        return passed;
    }

    private int listUpTo(int from, int to, long lastStep, int alreadyListed) {
        int listed = alreadyListed;
        for (int b = from; b < to; b++) {
            owners[listed] = owners[b];
            listed += (int) (~(lastStep - steps[b]) >>> 63);
        }
        return listed;
    }

    /** Returns the variable whose breakpoint this is. */
    int variable(int breakpoint) {
        return owners[breakpoint] >= 0 ? owners[breakpoint] : ~basis.rowIndex(~owners[breakpoint]);
    }

    /** Returns how fast the reward of the breakpoint's variable changes along the edge. */
    double rate(int breakpoint, double[] edge) {
        return owners[breakpoint] >= 0 ? rates[owners[breakpoint]] : -edge[~owners[breakpoint]];
    }
}
