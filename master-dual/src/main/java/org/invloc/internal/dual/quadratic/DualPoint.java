package org.invloc.internal.dual.quadratic;

import java.util.HashMap;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.algebra.FallingRoot;
import org.invloc.internal.dual.program.GroupTotals;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Multipliers of the rows, with the best weights at them. Each group's multiplier is always the one that gives it its
 * total, so the groups are no unknowns of Newton's method.
 *
 * <p>The rewards are carried along from point to point, and not summed anew from the multipliers. Where large multipliers
 * cancel, a small step can thus still correct the weights, as in iterative refinement.
 */
final class DualPoint {
    /** A fall that misses its bound by this share reaches it, since a weight of zero must be exactly zero. */
    private static final double AT_BOUND = 1 - 1e-14;

    /** A group that misses its total by this share of its size has it. */
    private static final double BALANCED = 1e-15;

    private static final int MOST_GROUP_STEPS = 200;

    private final GroupedProgram program;
    private final Clients clients;
    private final GroupTotals groups;
    private final double[] rewards;
    private final double[] sensitivities;
    private final double[] ofGroups;
    private final Map<Integer, ProgramRow.Balance> balances = new HashMap<>();
    private double[] weights;
    private boolean weightsHandedOut;
    private double[] multipliers = new double[0];
    private double cost;

    /** What some clients' best changes add up to, how fast that grows with their rewards, and what they cost. */
    private record Response(double change, double sensitivity, double cost) {}

    /** Has zero multipliers, and no weights until it is {@linkplain #moveFrom moved}. */
    DualPoint(GroupedProgram program) {
        this.program = program;
        clients = program.clients();
        groups = program.groups();
        rewards = new double[program.size()];
        sensitivities = new double[program.size()];
        weights = new double[program.size()];
        ofGroups = new double[groups.count()];
    }

    /** Becomes another point, or itself, moved by a step with an entry for each row. */
    void moveFrom(DualPoint origin, Values step) {
        multipliers = Values.generate(step.size(), r -> origin.multiplier(r) + step.get(r))
                .toArray();
        balances.clear();
        if (weightsHandedOut) {
            weights = new double[weights.length];
            weightsHandedOut = false;
        }
        cost = 0;
        for (double part : Chunks.map(weights.length, (from, to) -> moveChunk(origin, step, from, to))) {
            cost += part;
        }
    }

    private double moveChunk(DualPoint origin, Values step, int from, int to) {
        program.deadline().check();
        double charges = 0;
        for (int group = groups.firstFrom(from); group < groups.count() && groups.start(group) < to; group++) {
            moveRewards(origin, step, groups.start(group), groups.end(group));
            ofGroups[group] = origin.ofGroups[group];
            charges += balance(group);
        }
        for (int first = Math.max(from, groups.members()); first < to; first += Chunks.BLOCK) {
            int end = Math.min(to, first + Chunks.BLOCK);
            moveRewards(origin, step, first, end);
            charges += respond(first, end, 0).cost();
        }
        return charges;
    }

    private void moveRewards(DualPoint origin, Values step, int from, int to) {
        System.arraycopy(origin.rewards, from, rewards, from, to - from);
        program.ungrouped().addRewards(step, from, to, rewards);
    }

    /** Shifts a group's multiplier until the group has its total, and returns its cost. */
    private double balance(int group) {
        int from = groups.start(group);
        int to = groups.end(group);
        Response response = respond(from, to, 0);
        double lacking = groups.change(group) - response.change();
        double sign = Math.signum(lacking);
        double shift = 0;
        FallingRoot root = new FallingRoot(sign * lacking);
        for (int step = 0; step < MOST_GROUP_STEPS && Math.abs(lacking) > BALANCED * groups.size(group); step++) {
            double next = step == 0
                    ? sign
                            * lacking
                            / (response.sensitivity() > 0 ? response.sensitivity() : greatestSensitivity(from, to))
                    : root.next(shift, sign * lacking, response.sensitivity());
            if (next == shift || !Double.isFinite(next) || isExhausted(group, response, sign)) {
                break;
            }
            shift = next;
            response = respond(from, to, sign * shift);
            lacking = groups.change(group) - response.change();
        }
        for (int i = from; i < to; i++) {
            rewards[i] += sign * shift;
        }
        ofGroups[group] += sign * shift;
        return response.cost();
    }

    /** Tells whether every member is at the bound toward which the total still lies, as rounding can leave it. */
    private boolean isExhausted(int group, Response response, double sign) {
        boolean exhausted = response.sensitivity() == 0 && sign * (groups.change(group) - response.change()) > 0;
        for (int i = groups.start(group); exhausted && i < groups.end(group); i++) {
            exhausted = weights[i] == (sign > 0 ? clients.highest(i) : clients.lowest(i));
        }
        return exhausted;
    }

    private double greatestSensitivity(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += greatestSensitivity(i);
        }
        return sum;
    }

    /** Returns the sensitivity that a client has between its bounds, on the cheaper side that it may go to. */
    double greatestSensitivity(int client) {
        return Math.max(
                clients.maxIncrease(client) > 0 ? 0.5 / clients.costIncrease(client) : 0,
                clients.maxDecrease(client) > 0 ? 0.5 / clients.costDecrease(client) : 0);
    }

    /** Gives some clients their best weights at their rewards plus a shift. */
    private Response respond(int from, int to, double shift) {
        double changes = 0;
        double sensitivity = 0;
        double charges = 0;
        for (int i = from; i < to; i++) {
            double reward = rewards[i] + shift;
            long falls = SignMasks.mask(reward);
            double price = SignMasks.choose(falls, clients.costDecrease(i), clients.costIncrease(i));
            double bound = SignMasks.choose(falls, clients.maxDecrease(i), clients.maxIncrease(i));
            double rate = 0.5 / (price + Double.MIN_NORMAL); // A price may be zero where the bound is.
            double wanted = Math.abs(reward) * rate;
            long free = SignMasks.mask(wanted - AT_BOUND * bound);
            double change = Math.copySign(SignMasks.choose(free, wanted, bound), reward);
            weights[i] = clients.weight(i) + change;
            sensitivities[i] = SignMasks.keep(free, rate);
            changes += change;
            sensitivity += sensitivities[i];
            charges += price * change * change;
        }
        return new Response(changes, sensitivity, charges);
    }

    double multiplier(int row) {
        return row < multipliers.length ? multipliers[row] : 0;
    }

    /** Returns the multipliers of the groups and the rows. */
    Values allMultipliers() {
        return GroupedProgram.join(
                ofGroups,
                Values.generate(
                        program.rows().size(), r -> program.rows().get(r).admit(multiplier(r))));
    }

    /** Returns how fast each weight grows with its reward. */
    Values sensitivities() {
        return Values.of(sensitivities);
    }

    /** Returns how a row stands under the weights. Its shortfall is the dual function's slope in its multiplier. */
    ProgramRow.Balance balanceOf(int row) {
        return balances.computeIfAbsent(row, r -> program.rows().get(r).balance(Values.owning(weights)));
    }

    double cost() {
        return cost;
    }

    /** Returns the dual function's value, which no weights that satisfy the rows can undercut. */
    double dualValue() {
        double value = cost;
        for (int r = 0; r < multipliers.length; r++) {
            value += multipliers[r] == 0 ? 0 : multipliers[r] * balanceOf(r).shortfall();
        }
        return value;
    }

    /** Returns how far rounding can put {@link #dualValue} off. */
    double rounding() {
        double size = cost;
        for (int r = 0; r < multipliers.length; r++) {
            size += multipliers[r] == 0
                    ? 0
                    : Math.abs(multipliers[r]) * balanceOf(r).size();
        }
        return Ties.rounding(size);
    }

    /** Returns the weights, which later moves leave alone. */
    Values weights() {
        weightsHandedOut = true;
        return Values.owning(weights);
    }
}
