package org.invloc.internal.dual.chebyshev;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.RestrictedProgram;
import org.invloc.internal.numerics.CostBox;

/**
 * The one row Σ pᵢ·ŵᵢ ≥ constant into which multipliers combine all rows and groups, where pᵢ are the rewards. The least
 * cost at which it can hold is a lower bound, and at that cost it holds only if each client with a reward moves as far as
 * the box allows.
 */
final class ImpliedRow {
    /** A reward that is this share of the terms that cancelled in it is too unsure to tell the client where to go. */
    private static final double UNSURE = 1e-9;

    private static final int MOST_STEPS = 200;

    private final GroupedProgram program;
    private final Clients clients;
    private final Values multipliers;
    private final double leastCost;
    private double constant;
    private double constantSize;

    /** Takes the groups' totals, and a guess that is probably a little below the least cost. Both only save passes. */
    ImpliedRow(GroupedProgram program, Values totals, Values multipliers, double guess) {
        this.program = program;
        this.multipliers = multipliers;
        clients = program.clients();
        boolean isEmpty = Arrays.stream(multipliers.toArray()).allMatch(multiplier -> multiplier == 0);
        if (!isEmpty) {
            addConstants(totals, program.ofRows(multipliers));
        }
        leastCost = isEmpty ? 0 : findLeastCost(guess);
    }

    private void addConstants(Values totals, Values ofRows) {
        GroupTotals groups = program.groups();
        for (int group = 0; group < groups.count(); group++) {
            constant += multipliers.get(group) * totals.get(group);
            constantSize += Math.abs(multipliers.get(group)) * groups.size(group);
        }
        for (int r = 0; r < ofRows.size(); r++) {
            constant += ofRows.get(r) * program.rows().get(r).constant();
            constantSize += Math.abs(ofRows.get(r)) * program.rows().get(r).constantSize();
        }
    }

    /** The greatest sum is concave and piecewise linear in the cost, so Newton's method reaches it from below. */
    private double findLeastCost(double guess) {
        double cost = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            RowReach reach = new RowReach(program, multipliers, constantSize, cost);
            double shortfall = constant - reach.sum();
            if (!(shortfall > (step == 0 ? MasterProgram.HOLDS * reach.size() : Ties.rounding(reach.size())))) {
                return step == 0 && guess > 0 ? findLeastCost(0) : cost;
            }
            if (reach.slope() == 0) {
                return shortfall > MasterProgram.CANCELLED * reach.size() ? Double.POSITIVE_INFINITY : cost;
            }
            RowReach.Climb next = reach.climbTo(constant);
            if (next.isEnough() || next.cost() == cost) {
                return next.cost();
            }
            cost = next.cost();
        }
        return cost;
    }

    Values multipliers() {
        return multipliers;
    }

    /** Returns the least cost at which the row can hold, which is infinite if the bounds never let it. */
    double leastCost() {
        return leastCost;
    }

    /** Returns the program that is left at the least cost, in which only the clients without a reward can still choose. */
    RestrictedProgram restOfTheProgram() {
        return restrict(UNSURE);
    }

    /**
     * Fixes the clients where this row sends them at the least cost, unless their reward is within a share of its terms.
     * One client of each group and the last of all always stay free, so that the smaller program checks every total.
     */
    RestrictedProgram restrict(double share) {
        double[] weights = new double[program.size()];
        int[] free = Chunks.collect(weights.length, (from, to) -> {
            RewardBlock block = new RewardBlock(program, multipliers);
            IntStream.Builder undecided = IntStream.builder();
            for (int first = from; first < to; ) {
                int end = block.load(first, to);
                fix(block, first, end, weights);
                listUndecided(block, first, end, weights, share, undecided);
                first = end;
            }
            return undecided.build().toArray();
        });
        return new RestrictedProgram(program, free, weights);
    }

    private void fix(RewardBlock block, int from, int to, double[] weights) {
        CostBox box = new CostBox(clients, leastCost);
        for (int i = from; i < to; i++) {
            weights[i] = clients.weight(i) + box.farthestChange(i, block.reward(i));
        }
    }

    private void listUndecided(
            RewardBlock block, int from, int to, double[] weights, double share, IntStream.Builder list) {
        GroupTotals groups = program.groups();
        int group = groups.firstFrom(from);
        for (int i = from; i < to; i++) {
            boolean first = group < groups.count() && i == groups.start(group);
            group += first ? 1 : 0;
            if (first
                    || i == weights.length - 1
                    || Math.abs(block.reward(i)) <= share * block.size(i)
                    || weights[i] == Double.POSITIVE_INFINITY) {
                list.add(i);
            }
        }
    }
}
