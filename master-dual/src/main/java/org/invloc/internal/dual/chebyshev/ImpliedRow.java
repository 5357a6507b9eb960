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

    /** Takes a guess that is probably a little below the least cost, which only saves passes. */
    ImpliedRow(GroupedProgram program, Values multipliers, double guess) {
        this.program = program;
        this.multipliers = multipliers;
        clients = program.clients();
        rewards = new double[program.size()];
        sizes = new double[program.size()];
        addGroups(program.groups());
        addRows(program.ofRows(multipliers));
        leastCost = findLeastCost(guess);
    }

    private void addGroups(GroupTotals groups) {
        for (int group = 0; group < groups.count(); group++) {
            double multiplier = multipliers.get(group);
            Arrays.fill(rewards, groups.start(group), groups.end(group), multiplier);
            Arrays.fill(sizes, groups.start(group), groups.end(group), Math.abs(multiplier));
            constant += multiplier * groups.total(group, clients);
            constantSize += Math.abs(multiplier) * groups.size(group);
        }
    }

    private void addRows(Values ofRows) {
        for (int r = 0; r < ofRows.size(); r++) {
            ProgramRow row = program.rows().get(r);
            double multiplier = ofRows.get(r);
            if (multiplier != 0) {
                program.deadline().check();
                Chunks.run(rewards.length, (from, to) -> addRow(row, multiplier, from, to));
                constant += multiplier * row.constant();
                constantSize += Math.abs(multiplier) * row.constantSize();
            }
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

    /**
     * Returns the program that is left at the least cost, in which only the clients without a reward can still choose.
     * One client of each group and the last of all are always among them, so that the program checks every total.
     */
    RestrictedProgram restOfTheProgram() {
        CostBox box = new CostBox(clients, leastCost);
        GroupTotals groups = program.groups();
        double[] weights = new double[rewards.length];
        int[] free = Chunks.collect(weights.length, (from, to) -> {
            IntStream.Builder undecided = IntStream.builder();
            int group = groups.firstFrom(from);
            for (int i = from; i < to; i++) {
                double rise = box.rise(i);
                weights[i] = clients.weight(i) + SignMasks.choose(SignMasks.mask(rewards[i]), -box.fall(i), rise);
                boolean first = group < groups.count() && i == groups.start(group);
                group += first ? 1 : 0;
                if (first
                        || i == weights.length - 1
                        || Math.abs(rewards[i]) <= UNSURE * sizes[i]
                        || weights[i] == Double.POSITIVE_INFINITY) {
                    undecided.add(i);
                }
            }
            return undecided.build().toArray();
        });
        return new RestrictedProgram(program, free, weights);
    }
}
