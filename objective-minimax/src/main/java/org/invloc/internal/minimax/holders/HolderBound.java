package org.invloc.internal.minimax.holders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Bounds the cost of a branch from below, and finds its most promising holders.
 *
 * <p>The base is the plan with the chosen holders only. Under any multipliers for the totals, making a client a holder
 * has a price of its own, so a {@link HolderChoice} finds the cheapest holders. That gives two Lagrangian bounds. The
 * joint one deducts what the multipliers lose against the base's once, and suits holders that share a group. The
 * separate one deducts each group's loss from each of its members, and suits holders in different groups; it holds
 * because a second holder in a group never makes the first cheaper. The multipliers tried are those of the holders
 * found last.
 *
 * <p>The base takes the caps of the branch's highest level and the claims of its lowest, an error of the first order in
 * its width. The joint bound makes that second order: each net charge is convex in the level, so it lies above its
 * tangent, and the least of some sums of tangents is concave, so it is least at one of the branch's two ends.
 */
final class HolderBound {
    private static final int MOST_TRIALS = 4;

    private final LevelPlanner planner;
    private final HolderChoice choice;
    private final HolderBranch branch;
    private final List<LevelClaim> claims;
    private final LevelPlan base;
    private final double[] needs;
    private final double[] separatePrices;
    private double bound;
    private List<Integer> holders = List.of();
    private double holdersCost = Double.POSITIVE_INFINITY;

    /** Takes the branch's base, which must be feasible, and the claims that it meets. */
    HolderBound(
            LevelPlanner planner, HolderChoice choice, HolderBranch branch, List<LevelClaim> claims, LevelPlan base) {
        this.claims = claims;
        this.planner = planner;
        this.choice = choice;
        this.branch = branch;
        this.base = base;
        boolean isFull = branch.chosen().size() == choice.mostHolders();
        BitSet barred = new BitSet();
        branch.barred().forEach(barred::set);
        needs = new double[choice.candidates()];
        for (int candidate = 0; candidate < needs.length; candidate++) {
            int holder = choice.holder(candidate);
            needs[candidate] = barred.get(holder) || (isFull && !branch.chosen().contains(holder))
                    ? Double.POSITIVE_INFINITY
                    : planner.need(choice.claimOf(holder), branch.low());
        }
        separatePrices = prices(preferredWeights(base.multipliers()), base.multipliers());
    }

    /**
     * Raises the bound until it reaches a goal, or stops rising.
     *
     * @param goal a finite cost that is enough to discard the branch
     */
    void tighten(double goal) {
        HolderChoice.Pick next = cheapest(separatePrices);
        bound = base.cost() + next.price();
        Set<List<Integer>> tried = new HashSet<>();
        while (bound < goal && tried.size() < MOST_TRIALS && tried.add(next.holders())) {
            LevelPlan trial = planner.plan(choice.claims(claims, next.holders()), branch.low(), branch.high())
                    .orElseThrow();
            if (holders.isEmpty() || trial.cost() < holdersCost) {
                holders = next.holders();
                holdersCost = trial.cost();
            }
            next = boundWith(multipliersOf(trial, goal));
        }
    }

    private LevelClaim claimOf(int candidate) {
        return choice.claimOf(choice.holder(candidate));
    }

    private HolderChoice.Pick cheapest(double[] prices) {
        return choice.cheapest(prices, branch.chosen());
    }

    /** Makes weight in an overdrawn group so dear that the overdraft alone would reach the goal. */
    private static Values multipliersOf(LevelPlan trial, double goal) {
        return Values.generate(trial.multipliers().size(), group -> {
            double overdraft = trial.overdrafts().get(group);
            return trial.multipliers().get(group) - (overdraft > 0 ? 2 * goal / overdraft : 0);
        });
    }

    /** Returns the holders of the better of the two bounds. */
    private HolderChoice.Pick boundWith(Values multipliers) {
        Values preferred = preferredWeights(multipliers);
        double[] losses = losses(preferred, multipliers);
        double[] prices = prices(preferred, multipliers);
        for (int candidate = 0; candidate < prices.length; candidate++) {
            double net = prices[candidate]
                    - losses[planner.groupOf(claimOf(candidate).client())];
            separatePrices[candidate] = Math.max(separatePrices[candidate], net);
        }
        HolderChoice.Pick joint = cheapestAtEitherEnd(prices, preferred, multipliers);
        HolderChoice.Pick separate = cheapest(separatePrices);
        double jointPrice = joint.price() - Arrays.stream(losses).sum();
        bound = Math.max(bound, base.cost() + Math.max(jointPrice, separate.price()));
        return jointPrice >= separate.price() ? joint : separate;
    }

    /** Follows the tangents to both ends of the branch, and returns the holders that add least to the base there. */
    private HolderChoice.Pick cheapestAtEitherEnd(double[] prices, Values preferred, Values multipliers) {
        double width = branch.high() - branch.low();
        BitSet claimed = new BitSet();
        claims.forEach(claim -> claimed.set(claim.client()));
        double[] risen = prices.clone();
        for (int candidate = 0; candidate < risen.length; candidate++) {
            int client = claimOf(candidate).client();
            if (prices[candidate] > 0 && Double.isFinite(prices[candidate]) && !claimed.get(client)) {
                risen[candidate] += width * planner.slopeOfClaim(claimOf(candidate), needs[candidate], multipliers);
            }
        }
        HolderChoice.Pick atLow = cheapest(prices);
        HolderChoice.Pick atHigh = cheapest(risen);
        double low = atLow.price() - width * planner.slopeOfCaps(preferred, multipliers, branch.high());
        double high = atHigh.price() + width * planner.slopeOfClaims(preferred, multipliers, claims, branch.low());
        return new HolderChoice.Pick(Math.min(low, high), (low <= high ? atLow : atHigh).holders());
    }

    /** Returns, for each group, how far its Lagrangian falls below its cost in the base, with room for rounding. */
    private double[] losses(Values preferredWeights, Values multipliers) {
        double[] losses = new double[multipliers.size()];
        for (int i = 0; i < base.weights().size(); i++) {
            int group = planner.groupOf(i);
            double multiplier = multipliers.get(group);
            if (multiplier != base.multipliers().get(group)) {
                double weight = base.weights().get(i);
                double preferred = preferredWeights.get(i);
                double rounding = weight == preferred ? 0 : Tolerances.SUM_ROUNDING * Math.abs(multiplier) * weight;
                losses[group] += netCharge(i, preferred, weight, multiplier) + rounding;
            }
        }
        return losses;
    }

    /** Returns what it adds to each candidate's net charge to be a holder. */
    private double[] prices(Values preferredWeights, Values multipliers) {
        double[] prices = new double[needs.length];
        for (int candidate = 0; candidate < prices.length; candidate++) {
            int client = claimOf(candidate).client();
            double multiplier = multipliers.get(planner.groupOf(client));
            double preferred = preferredWeights.get(client);
            double need = needs[candidate];
            prices[candidate] = need <= preferred
                    ? 0
                    : Double.isInfinite(need) ? need : netCharge(client, preferred, need, multiplier);
        }
        return prices;
    }

    /** Returns the weights of least net charge within the base's ranges. */
    private Values preferredWeights(Values multipliers) {
        return Values.generate(
                base.weights().size(),
                i -> base.ranges().clamp(i, planner.cost().preferred(i, multipliers.get(planner.groupOf(i)))));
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
