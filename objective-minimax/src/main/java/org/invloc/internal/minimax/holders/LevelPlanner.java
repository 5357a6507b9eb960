package org.invloc.internal.minimax.holders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.minimax.geometry.TargetDistances;

/**
 * Finds the cheapest weights once the level and its holders are chosen, in O(n). The level caps every weight, a claim
 * holds one up, and each group then keeps its total on its own.
 *
 * <p>A weight that ties with the level may stay at today's value or at its bound, so no rounding is ever paid for.
 */
final class LevelPlanner {
    /** A group's sum may be off by this share of the weights that changed: some tens of last places. */
    private static final double SUM_ROUNDING = 1e-14;

    private final TargetDistances around;
    private final Clients clients;
    private final WeightRanges bounds;
    private final SeparableCost cost;
    private final List<int[]> groups;

    /** Each client's group, or the number of groups if it has none. */
    private final int[] groupOf;

    LevelPlanner(TargetDistances around, WeightRanges bounds, KeptTotals totals, SeparableCost cost) {
        this.around = around;
        this.bounds = bounds;
        this.cost = cost;
        clients = around.clients();
        groups = totals.groups();
        groupOf = new int[clients.size()];
        Arrays.fill(groupOf, groups.size());
        for (int group = 0; group < groups.size(); group++) {
            for (int member : groups.get(group)) {
                groupOf[member] = group;
            }
        }
    }

    SeparableCost cost() {
        return cost;
    }

    /** Returns the number of groups, which is also the group of the clients that have none. */
    int groups() {
        return groups.size();
    }

    int groupOf(int client) {
        return groupOf[client];
    }

    /**
     * Returns today's level, which no cheapest weights need exceed: cutting them back to it undoes only increases, and
     * what that frees undoes decreases in the same group.
     */
    double highestLevel() {
        return IntStream.range(0, clients.size())
                .mapToDouble(i -> clients.weight(i) * around.distance(i))
                .max()
                .orElse(0);
    }

    /** Returns a finite cost that is well above that of the cheapest weights under some claims, if there are any. */
    double costAboveAll(List<LevelClaim> claims, HolderChoice choice) {
        double level = highestLevel();
        double total = clients.weights().sum();
        double sum = 0;
        for (int i = 0; i < clients.size(); i++) {
            double most = around.distance(i) == 0 ? Math.min(total, bounds.high[i]) : cap(i, level);
            sum += cost.charge(i, bounds.low[i]) + cost.charge(i, most);
        }
        for (LevelClaim claim : claims) {
            sum += cost.charge(claim.client(), level / claim.distance());
        }
        for (int candidate = 0; candidate < choice.candidates(); candidate++) {
            // No cap limits what a client at the target may be asked for.
            LevelClaim claim = choice.claimOf(choice.holder(candidate));
            if (around.distance(claim.client()) == 0 && claim.distance() > 0) {
                sum += cost.charge(claim.client(), level / claim.distance());
            }
        }
        return sum > 0 ? 2 * sum : 1;
    }

    /** Returns the least level at which the bounds and the totals fit under the caps. */
    double lowestLevel() {
        double low = IntStream.range(0, clients.size())
                .mapToDouble(i -> around.atLeast(i, bounds.low[i]))
                .max()
                .orElse(0);
        if (holdsTotals(low)) {
            return low;
        }
        double high = highestLevel();
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (holdsTotals(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean holdsTotals(double level) {
        around.deadline().check();
        return groups.stream().allMatch(members -> excess(members, i -> cap(i, level)) >= 0);
    }

    /** Returns by how much a group's weights exceed today's, or zero if by rounding alone. */
    private double excess(int[] members, IntToDoubleFunction weight) {
        double excess = 0;
        double size = 0;
        for (int client : members) {
            double change = weight.applyAsDouble(client) - clients.weight(client);
            excess += change;
            size += change == 0 ? 0 : clients.weight(client);
        }
        return Math.abs(excess) <= SUM_ROUNDING * size ? 0 : excess;
    }

    /** Returns, for each group, a little more than the weight that its members can give up within some ranges. */
    double[] spare(WeightRanges ranges) {
        double[] spare = new double[groups.size() + 1];
        for (int i = 0; i < groupOf.length; i++) {
            spare[groupOf[i]] += clients.weight(i) * (1 + Tolerances.ROW_AIM) - ranges.low[i];
        }
        spare[groups.size()] = Double.POSITIVE_INFINITY;
        return spare;
    }

    private double cap(int client, double level) {
        double today = clients.weight(client);
        double cap = around.distance(client) == 0 ? Double.POSITIVE_INFINITY : level / around.distance(client);
        if (cap < today) {
            return around.atLeast(client, today) <= level ? today : Math.max(cap, bounds.low[client]);
        }
        return Math.min(cap, bounds.high[client]);
    }

    /** Returns the least weight that meets a claim at a level, which is infinite if its bound does not allow it. */
    double need(LevelClaim claim, double level) {
        int client = claim.client();
        double need = level / claim.distance();
        double reach = need * (1 - around.doubt(client));
        if (reach <= clients.weight(client)) {
            return Math.max(bounds.low[client], Math.min(need, clients.weight(client)));
        }
        return reach <= bounds.high[client] ? Math.min(need, bounds.high[client]) : Double.POSITIVE_INFINITY;
    }

    /**
     * Plans with the claims met at one level and the caps of another, neither below the lowest. That is exact if they
     * are the same, and otherwise a relaxation of all levels between. There is no plan if a claim is out of reach.
     */
    Optional<LevelPlan> plan(List<LevelClaim> claims, double claimLevel, double capLevel) {
        around.deadline().check();
        WeightRanges ranges = new WeightRanges(bounds.low.clone(), new double[clients.size()]);
        for (int i = 0; i < clients.size(); i++) {
            ranges.high[i] = cap(i, capLevel);
        }
        for (LevelClaim claim : claims) {
            double need = need(claim, claimLevel);
            if (Double.isInfinite(need)) {
                return Optional.empty();
            }
            ranges.low[claim.client()] = Math.max(ranges.low[claim.client()], need);
        }
        return Optional.of(balanced(ranges));
    }

    private LevelPlan balanced(WeightRanges ranges) {
        double[] weights = new double[clients.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = ranges.clamp(i, clients.weight(i));
        }
        double[] multipliers = new double[groups.size() + 1];
        double[] overdrafts = new double[multipliers.length];
        double total = 0;
        for (int group = 0; group < groups.size(); group++) {
            int[] members = groups.get(group);
            double excess = excess(members, i -> weights[i]);
            overdrafts[group] = excess > 0 ? Math.max(0, excess(members, i -> ranges.low[i])) : 0;
            multipliers[group] = cost.balance(group, ranges, weights, excess, SUM_ROUNDING * Math.abs(excess));
            total += overdrafts[group] > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        for (int i = 0; i < weights.length; i++) {
            total += cost.charge(i, weights[i]);
        }
        return new LevelPlan(
                ranges, Values.owning(weights), total, Values.owning(multipliers), Values.owning(overdrafts));
    }

    /** Returns a subgradient of the least cost under some claims, as a function of the level, from an exact plan. */
    double slope(LevelPlan plan, List<LevelClaim> claims, double level) {
        return slopeOfCaps(plan.weights(), plan.multipliers(), level)
                + slopeOfClaims(plan.weights(), plan.multipliers(), claims, level);
    }

    /** Returns how the net charges of the weights at their caps change as the level rises. It is not positive. */
    double slopeOfCaps(Values weights, Values multipliers, double level) {
        double slope = 0;
        for (int i = 0; i < clients.size(); i++) {
            double distance = around.distance(i);
            if (distance > 0 && level / distance < bounds.high[i] && weights.get(i) == cap(i, level)) {
                slope += Math.min(0, netSlope(i, weights.get(i), multipliers)) / distance;
            }
        }
        return slope;
    }

    /** Returns how the net charges of the weights that claims hold up change as the level rises. It is not negative. */
    double slopeOfClaims(Values weights, Values multipliers, List<LevelClaim> claims, double level) {
        double slope = 0;
        BitSet counted = new BitSet();
        for (LevelClaim claim : claims) {
            int client = claim.client();
            if (!counted.get(client)
                    && weights.get(client) == need(claim, level)
                    && level / claim.distance() > bounds.low[client]) {
                counted.set(client);
                slope += slopeOfClaim(claim, weights.get(client), multipliers);
            }
        }
        return slope;
    }

    /** Returns the same for one claim, which holds its client at a weight above its lower bound. */
    double slopeOfClaim(LevelClaim claim, double weight, Values multipliers) {
        return Math.max(0, netSlope(claim.client(), weight, multipliers)) / claim.distance();
    }

    private double netSlope(int client, double weight, Values multipliers) {
        return cost.netSlope(client, weight, multipliers.get(groupOf[client]));
    }
}
