package org.invloc.internal.dual.chebyshev;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.dual.algebra.SignMasks;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.RestrictedProgram;
import org.invloc.internal.numerics.Chunks;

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
    private final double[] rewards;
    private final double[] sizes;
    private final double leastCost;
    private double constant;
    private double constantSize;

    /**
     * How the row stands when every client moves as far as a box allows.
     *
     * @param slope how fast the sum grows with the cost
     */
    private record Reach(double sum, double size, double slope) {}

    /** Takes the groups' totals, and a guess that is probably a little below the least cost. Both only save passes. */
    ImpliedRow(GroupedProgram program, Values totals, Values multipliers, double guess) {
        this.program = program;
        this.multipliers = multipliers;
        clients = program.clients();
        rewards = new double[program.size()];
        sizes = new double[program.size()];
        boolean isEmpty = Arrays.stream(multipliers.toArray()).allMatch(multiplier -> multiplier == 0);
        if (!isEmpty) {
            Values ofRows = program.ofRows(multipliers);
            Chunks.run(rewards.length, (from, to) -> writeRewards(ofRows, from, to));
            addConstants(totals, ofRows);
        }
        leastCost = isEmpty ? 0 : findLeastCost(guess);
    }

    private void writeRewards(Values ofRows, int from, int to) {
        GroupTotals groups = program.groups();
        for (int g = Math.max(0, groups.firstFrom(from) - 1); g < groups.count() && groups.start(g) < to; g++) {
            int first = Math.max(from, groups.start(g));
            int end = Math.max(first, Math.min(to, groups.end(g)));
            Arrays.fill(rewards, first, end, multipliers.get(g));
            Arrays.fill(sizes, first, end, Math.abs(multipliers.get(g)));
        }
        for (int r = 0; r < ofRows.size(); r++) {
            if (ofRows.get(r) != 0) {
                program.deadline().check();
                addRow(program.rows().get(r), ofRows.get(r), from, to);
            }
        }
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

    private void addRow(ProgramRow row, double multiplier, int from, int to) {
        for (int i = from; i < to; i++) {
            double term = multiplier * row.coefficient(i);
            rewards[i] += term;
            sizes[i] += Math.abs(term);
        }
    }

    /** The greatest sum is concave and piecewise linear in the cost, so Newton's method reaches it from below. */
    private double findLeastCost(double guess) {
        double cost = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            Reach reach = reachIn(new CostBox(clients, cost));
            double shortfall = constant - reach.sum();
            if (!(shortfall > (step == 0 ? MasterProgram.HOLDS * reach.size() : Ties.rounding(reach.size())))) {
                return step == 0 && guess > 0 ? findLeastCost(0) : cost;
            }
            if (reach.slope() == 0) {
                return shortfall > MasterProgram.CANCELLED * reach.size() ? Double.POSITIVE_INFINITY : cost;
            }
            double next = cost + shortfall / reach.slope();
            if (next == cost) {
                break;
            }
            cost = next;
        }
        return cost;
    }

    private Reach reachIn(CostBox box) {
        program.deadline().check();
        double sum = 0;
        double size = constantSize;
        double slope = 0;
        for (Reach part : Chunks.map(rewards.length, (from, to) -> reachIn(box, from, to))) {
            sum += part.sum();
            size += part.size();
            slope += part.slope();
        }
        return new Reach(sum, size, slope);
    }

    private Reach reachIn(CostBox box, int from, int to) {
        double sum = 0;
        double size = 0;
        double slope = 0;
        for (int i = from; i < to; i++) {
            double reward = rewards[i];
            if (Math.abs(reward) <= MasterProgram.CANCELLED * sizes[i]) {
                sum += reward * clients.weight(i);
                size += sizes[i] * clients.weight(i);
                continue;
            }
            long falls = SignMasks.mask(reward);
            double price = SignMasks.choose(falls, clients.costDecrease(i), clients.costIncrease(i));
            double bound = SignMasks.choose(falls, clients.maxDecrease(i), clients.maxIncrease(i));
            double reach = box.reach(price, bound);
            double weight = clients.weight(i) + Math.copySign(reach, reward);
            sum += reward * weight;
            size += sizes[i] * weight;
            slope +=
                    SignMasks.keep(SignMasks.mask(reach - bound) & SignMasks.mask(0 - price), Math.abs(reward) / price);
        }
        return new Reach(sum, size, slope);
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
        CostBox box = new CostBox(clients, leastCost);
        GroupTotals groups = program.groups();
        double[] weights = new double[rewards.length];
        int[] free = Chunks.collect(weights.length, (from, to) -> {
            IntStream.Builder undecided = IntStream.builder();
            int group = groups.firstFrom(from);
            for (int i = from; i < to; i++) {
                boolean first = group < groups.count() && i == groups.start(group);
                group += first ? 1 : 0;
                if (first || i == weights.length - 1 || Math.abs(rewards[i]) <= share * sizes[i]) {
                    undecided.add(i);
                    continue;
                }
                weights[i] = clients.weight(i) + box.farthestChange(i, rewards[i]);
                if (weights[i] == Double.POSITIVE_INFINITY) {
                    undecided.add(i);
                }
            }
            return undecided.build().toArray();
        });
        return new RestrictedProgram(program, free, weights);
    }
}
