package org.invloc.internal.minimax.holders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.minimax.geometry.HolderSweep;

/**
 * Bounds the cost of a branch from below, and finds its most promising holders.
 *
 * <p>The base is the plan with the chosen holders only. Under any multipliers for the totals, making a client a holder
 * has a price of its own, so a {@link HolderSweep} finds the cheapest holders. That gives two Lagrangian bounds. The
 * joint one deducts what the multipliers lose against the base's once, and suits holders that share a group. The
 * separate one deducts each group's loss from each of its members, and suits holders in different groups; it holds
 * because a second holder in a group never makes the first cheaper. The multipliers tried are those of the holders
 * found last.
 */
final class HolderBound {
    private static final int MOST_TRIALS = 4;

    private final LevelPlanner planner;
    private final HolderSweep sweep;
    private final HolderBranch branch;
    private final LevelPlan base;
    private final double[] needs;
    private final double[] separatePrices;
    private double bound;
    private List<Integer> holders = List.of();
    private double holdersCost = Double.POSITIVE_INFINITY;

    /** Takes the branch's base, which must be feasible. */
    HolderBound(LevelPlanner planner, HolderSweep sweep, HolderBranch branch, LevelPlan base) {
        this.planner = planner;
        this.sweep = sweep;
        this.branch = branch;
        this.base = base;
        BitSet barred = new BitSet();
        if (branch.chosen().size() == HolderBranch.MOST_HOLDERS) {
            barred.set(0, base.weights().size());
            branch.chosen().forEach(barred::clear);
        }
        branch.barred().forEach(barred::set);
        needs = new double[sweep.candidates()];
        for (int candidate = 0; candidate < needs.length; candidate++) {
            int client = sweep.client(candidate);
            needs[candidate] =
                    barred.get(client) ? Double.POSITIVE_INFINITY : planner.need(planner.claimOf(client), branch.low());
        }
        separatePrices = prices(base.multipliers());
    }

    /**
     * Raises the bound until it reaches a goal, or stops rising.
     *
     * @param claims those of the base
     * @param goal a finite cost that is enough to discard the branch
     */
    void tighten(List<LevelClaim> claims, double goal) {
        HolderSweep.Holders next = sweep.cheapest(separatePrices);
        bound = base.cost() + next.price();
        Set<List<Integer>> tried = new HashSet<>();
        while (bound < goal && tried.size() < MOST_TRIALS && tried.add(next.clients())) {
            LevelPlan trial = planner.plan(planner.claims(claims, next.clients()), branch.low(), branch.high())
                    .orElseThrow();
            if (holders.isEmpty() || trial.cost() < holdersCost) {
                holders = next.clients();
                holdersCost = trial.cost();
            }
            if (holdersCost * (1 - HolderSearch.GAP) <= bound) {
                return;
            }
            next = boundWith(multipliersOf(trial, goal));
        }
    }

    /** Makes weight in an overdrawn group so dear that the overdraft alone would reach the goal. */
    private static Values multipliersOf(LevelPlan trial, double goal) {
        return Values.generate(trial.multipliers().size(), group -> {
            double overdraft = trial.overdrafts().get(group);
            return trial.multipliers().get(group) - (overdraft > 0 ? 2 * goal / overdraft : 0);
        });
    }

    /** Returns the holders of the better of the two bounds. */
    private HolderSweep.Holders boundWith(Values multipliers) {
        double[] losses = losses(multipliers);
        double[] prices = prices(multipliers);
        for (int candidate = 0; candidate < prices.length; candidate++) {
            double net = prices[candidate] - losses[planner.groupOf(sweep.client(candidate))];
            separatePrices[candidate] = Math.max(separatePrices[candidate], net);
        }
        HolderSweep.Holders joint = sweep.cheapest(prices);
        HolderSweep.Holders separate = sweep.cheapest(separatePrices);
        double jointPrice = joint.price() - Arrays.stream(losses).sum();
        bound = Math.max(bound, base.cost() + Math.max(jointPrice, separate.price()));
        return jointPrice >= separate.price() ? joint : separate;
    }

    /** Returns, for each group, how far its Lagrangian falls below its cost in the base, with room for rounding. */
    private double[] losses(Values multipliers) {
        double[] losses = new double[multipliers.size()];
        for (int i = 0; i < base.weights().size(); i++) {
            int group = planner.groupOf(i);
            double multiplier = multipliers.get(group);
            if (multiplier != base.multipliers().get(group)) {
                double weight = base.weights().get(i);
                double preferred = preferred(i, multiplier);
                double rounding = weight == preferred ? 0 : Tolerances.SUM_ROUNDING * Math.abs(multiplier) * weight;
                losses[group] += netCharge(i, preferred, weight, multiplier) + rounding;
            }
        }
        return losses;
    }

    /** Returns what it adds to each candidate's net charge to be a holder. */
    private double[] prices(Values multipliers) {
        double[] prices = new double[needs.length];
        for (int candidate = 0; candidate < prices.length; candidate++) {
            int client = sweep.client(candidate);
            double multiplier = multipliers.get(planner.groupOf(client));
            double preferred = preferred(client, multiplier);
            double need = needs[candidate];
            prices[candidate] = need <= preferred
                    ? 0
                    : Double.isInfinite(need) ? need : netCharge(client, preferred, need, multiplier);
        }
        return prices;
    }

    private double preferred(int client, double multiplier) {
        return base.ranges().clamp(client, planner.cost().preferred(client, multiplier));
    }

    private double netCharge(int client, double from, double to, double multiplier) {
        SeparableCost cost = planner.cost();
        return Math.max(0, cost.charge(client, to) - cost.charge(client, from) - multiplier * (to - from));
    }

    /** Returns a cost that no weights of the branch undercut. */
    double bound() {
        return bound;
    }

    /** Returns the holders that were cheapest in the relaxation. There are some if the bound is below the goal. */
    List<Integer> holders() {
        return holders;
    }

    /** Returns their cost in the relaxation. */
    double holdersCost() {
        return holdersCost;
    }
}
