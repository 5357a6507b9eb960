package org.invloc.internal.minimax.holders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.minimax.geometry.HolderSweep;
import org.invloc.internal.minimax.holders.HolderBranch.Kind;
import org.invloc.internal.minimax.holders.HolderBranch.Rule;
import org.invloc.internal.minimax.holders.HolderChoice.Pick;

/**
 * Bounds the cost of a branch from below, and finds its most promising holders.
 *
 * <p>The base is the plan with the chosen holders only. Under any multipliers for the totals, making a client a holder
 * has a price of its own, so a {@link HolderChoice} finds the cheapest holders. That gives two Lagrangian bounds. The
 * joint one deducts what the multipliers lose against the base's once, and suits holders that share a group. The
 * separate one deducts each group's loss from each of its members, and suits holders in different groups; it holds
 * because a second holder in a group never makes the first cheaper. A group for which several seats are reserved is
 * treated jointly in both. The multipliers tried are those of the holders found last.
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
    private final List<BitSet> unseated;
    private final double[] separatePrices;
    private final List<Pick> picks = new ArrayList<>();
    private double bound;
    private Pick best = new Pick(Double.POSITIVE_INFINITY, List.of());

    /** Takes the branch's base, which must be feasible, and the claims that it meets. */
    HolderBound(
            LevelPlanner planner, HolderChoice choice, HolderBranch branch, List<LevelClaim> claims, LevelPlan base) {
        this.claims = claims;
        this.planner = planner;
        this.choice = choice;
        this.branch = branch;
        this.base = base;
        needs = needs();
        unseated =
                IntStream.range(0, HolderSweep.SEATS).mapToObj(this::unseated).toList();
        separatePrices = prices(preferredWeights(base.multipliers()), base.multipliers());
    }

    /** Returns the least weight of each candidate as a holder, which is infinite if its group cannot spare so much. */
    private double[] needs() {
        BitSet barred = branch.subjects(Kind.BARRED, HolderBranch.ANYWHERE);
        double[] spare = planner.spare(base.ranges());
        double[] least = new double[choice.candidates()];
        for (int candidate = 0; candidate < least.length; candidate++) {
            LevelClaim claim = claimOf(candidate);
            double need = planner.need(claim, branch.low());
            boolean overdraws = need - base.ranges().low[claim.client()] > spare[planner.groupOf(claim.client())];
            least[candidate] = overdraws || barred.get(choice.holder(candidate)) ? Double.POSITIVE_INFINITY : need;
        }
        return least;
    }

    private BitSet unseated(int seat) {
        BitSet candidates = new BitSet();
        if (branch.restricts(seat)) {
            IntPredicate admitted = branch.admission(seat, planner::groupOf);
            for (int candidate = 0; candidate < needs.length; candidate++) {
                candidates.set(candidate, !admitted.test(choice.holder(candidate)));
            }
        }
        return candidates;
    }

    /**
     * Raises the bound until it reaches a goal, or stops rising.
     *
     * @param goal a finite cost that is enough to discard the branch
     */
    void tighten(double goal) {
        Pick next = cheapest(separatePrices);
        bound = base.cost() + next.price();
        Set<List<Integer>> tried = new HashSet<>();
        while (bound < goal && tried.size() < MOST_TRIALS && tried.add(next.holders())) {
            picks.add(next);
            LevelPlan trial = planner.plan(choice.claims(claims, next.holders()), branch.low(), branch.high())
                    .orElseThrow();
            if (best.holders().isEmpty() || trial.cost() < best.price()) {
                best = next.at(trial.cost());
            }
            Values multipliers = multipliersOf(trial, goal);
            if (tried.size() > 1) {
                lend(multipliers, next.holders());
            }
            next = boundWith(multipliers);
        }
        picks.add(next);
    }

    /** Tries each holder's multiplier on all groups, which would otherwise take a trial each to learn their prices. */
    private void lend(Values multipliers, List<Integer> holders) {
        for (int holder : holders) {
            int own = planner.groupOf(choice.claimOf(holder).client());
            if (planner.groups() > 1
                    && multipliers.get(own) != base.multipliers().get(own)) {
                Values lent = Values.generate(
                        multipliers.size(), group -> group < planner.groups() ? multipliers.get(own) : 0);
                Values preferred = preferredWeights(lent);
                raiseSeparatePrices(prices(preferred, lent), losses(preferred, lent));
            }
        }
    }

    /**
     * Returns the best holders in the order to branch on them: those of the shared group, whose prices are least sure,
     * and then the dearest. Barring one that costs nothing would only bring in its equals.
     */
    List<Integer> inBranchingOrder() {
        int sharedGroup = branch.sharedGroup();
        return IntStream.range(0, needs.length)
                .filter(candidate -> best.holders().contains(choice.holder(candidate)))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(candidate -> groupOf(candidate) != sharedGroup)
                        .thenComparingDouble(candidate -> -separatePrices[candidate]))
                .map(choice::holder)
                .toList();
    }

    /** Returns a rule that would reserve a seat for a group, if two holders of some trial competed for its weight. */
    Optional<Rule> contestedSeat() {
        for (int trial = picks.size() - 1; trial >= 0 && planner.groups() > 1; trial--) {
            List<Integer> groups = picks.get(trial).seated().stream()
                    .map(holder -> branch.chosen().contains(holder) ? -1 : planner.groupOf(holder))
                    .toList();
            for (int seat = 0; seat < groups.size(); seat++) {
                Rule rule = new Rule(Kind.RESERVED, seat, groups.get(seat));
                if (rule.subject() >= 0
                        && Collections.frequency(groups, rule.subject()) > 1
                        && !branch.rules().contains(rule)) {
                    return Optional.of(rule);
                }
            }
        }
        return Optional.empty();
    }

    private int groupOf(int candidate) {
        return planner.groupOf(claimOf(candidate).client());
    }

    private LevelClaim claimOf(int candidate) {
        return choice.claimOf(choice.holder(candidate));
    }

    private Pick cheapest(double[] prices) {
        return choice.cheapest(prices, branch.chosen(), unseated);
    }

    /** Makes weight in an overdrawn group so dear that the overdraft alone would reach the goal. */
    private static Values multipliersOf(LevelPlan trial, double goal) {
        return Values.generate(trial.multipliers().size(), group -> {
            double overdraft = trial.overdrafts().get(group);
            return trial.multipliers().get(group) - (overdraft > 0 ? 2 * goal / overdraft : 0);
        });
    }

    /** Returns the holders of the better of the two bounds. */
    private Pick boundWith(Values multipliers) {
        Values preferred = preferredWeights(multipliers);
        double[] losses = losses(preferred, multipliers);
        double[] prices = prices(preferred, multipliers);
        raiseSeparatePrices(prices, losses);
        Pick joint = cheapestAtEitherEnd(prices, preferred, multipliers);
        double jointPrice = joint.price() - Arrays.stream(losses).sum();
        int sharedGroup = branch.sharedGroup();
        Arrays.setAll(
                prices, candidate -> groupOf(candidate) == sharedGroup ? prices[candidate] : separatePrices[candidate]);
        Pick separate = cheapest(prices);
        double separatePrice = separate.price() - (sharedGroup < 0 ? 0 : losses[sharedGroup]);
        bound = Math.max(bound, base.cost() + Math.max(jointPrice, separatePrice));
        return jointPrice >= separatePrice ? joint : separate;
    }

    private void raiseSeparatePrices(double[] prices, double[] losses) {
        for (int candidate = 0; candidate < prices.length; candidate++) {
            separatePrices[candidate] =
                    Math.max(separatePrices[candidate], prices[candidate] - losses[groupOf(candidate)]);
        }
    }

    /** Follows the tangents to both ends of the branch, and returns the holders that add least to the base there. */
    private Pick cheapestAtEitherEnd(double[] prices, Values preferred, Values multipliers) {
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
        Pick atLow = cheapest(prices);
        Pick atHigh = cheapest(risen);
        double low = atLow.price() - width * planner.slopeOfCaps(preferred, multipliers, branch.high());
        double high = atHigh.price() + width * planner.slopeOfClaims(preferred, multipliers, claims, branch.low());
        return low <= high ? atLow.at(low) : atHigh.at(high);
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

    /** Returns the holders that were cheapest in the relaxation, at their cost. There are some if the bound is below the goal. */
    Pick best() {
        return best;
    }
}
