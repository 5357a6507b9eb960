package org.invloc.internal.minimax.holders;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Values;
import org.invloc.internal.minimax.holders.HolderBranch.Kind;
import org.invloc.internal.minimax.holders.HolderBranch.Rule;
import org.invloc.internal.minimax.holders.HolderChoice.Pick;
import org.invloc.internal.numerics.BestFirst;

/**
 * Minimises a separable convex cost over the level z and its holders, under kept totals.
 *
 * <p>For given holders the least cost is convex in z, so bisection on its slope solves them. A best-first branch and
 * bound finds the holders: {@link HolderBound} bounds each branch in O(n), and names its most promising holders, which
 * are solved. The branch is then cut by who in a group may hold, or by the level or, where neither helps, into the parts
 * that lack one of those holders. So the search is finite; it usually takes some tens of branches.
 *
 * <p>Level zero needs no holders, but takes all weight from every client away from the target, so it loses a tie.
 */
final class HolderSearch {
    /** The same holders are put aside after so many cuts, since a cost that is flat in the level needs endless cuts. */
    private static final int MOST_CUTS_FOR_THE_SAME_HOLDERS = 4;

    /** Bisection reaches neighbouring doubles long before this, unless it heads for level zero. */
    private static final int MOST_HALVINGS = 128;

    /** A branch, with the holders for which its ancestors were cut by the level, and how often in a row. */
    private record Node(HolderBranch branch, double bound, List<Integer> cutFor, int cuts, long number) {}

    private final LevelPlanner planner;
    private final HolderChoice choice;
    private final List<LevelClaim> claims;
    private final HolderProgress progress;
    private final double lowest;
    private final Set<List<Integer>> solved = new HashSet<>();
    private final BestFirst<Node> open =
            new BestFirst<>(Node::bound, Comparator.comparingLong(Node::number).reversed());
    private double highest;
    private double leastCost;
    private double bestLevel = Double.NaN;
    private long nodes;

    /** Takes claims that hold whoever the holders are, and a progress that has no weights yet. */
    HolderSearch(LevelPlanner planner, HolderChoice choice, List<LevelClaim> claims, HolderProgress progress) {
        this.planner = planner;
        this.choice = choice;
        this.claims = claims;
        this.progress = progress;
        lowest = planner.lowestLevel();
    }

    /** Returns the cheapest weights, if there are any. */
    Optional<Values> cheapest() {
        return upTo(planner.highestLevel());
    }

    /** Returns the cheapest weights at the lowest level. Holders that are possible at any level are possible there. */
    Optional<Values> atLowestLevel() {
        return upTo(lowest);
    }

    private Optional<Values> upTo(double level) {
        highest = Math.max(lowest, level);
        leastCost = planner.costAboveAll(claims, choice);
        if (lowest == 0) {
            accept(planner.plan(List.of(), 0, 0).orElseThrow(), 0);
        }
        if (highest > 0) {
            add(new HolderBranch(lowest, highest, List.of()), 0, List.of(), 0);
        }
        open.exploreWhile(bound -> bound < goal(), this::explore);
        return progress.weights();
    }

    private double goal() {
        return leastCost * (1 - HolderStrategy.GAP);
    }

    private void explore(Node node) {
        progress.raiseBound(node.bound());
        HolderBranch branch = node.branch();
        List<LevelClaim> chosen = choice.claims(claims, branch.chosen());
        Optional<LevelPlan> base =
                planner.plan(chosen, branch.low(), branch.high()).filter(plan -> plan.cost() < goal());
        if (base.isEmpty()) {
            return;
        }
        HolderBound relaxed = new HolderBound(planner, choice, branch, chosen, base.get());
        relaxed.tighten(goal());
        Pick pick = relaxed.best();
        if (pick.price() < goal() && solved.add(pick.holders())) {
            solve(choice.claims(claims, pick.holders()));
        }
        if (relaxed.bound() < goal() && !branch.chosen().containsAll(pick.holders())) {
            double bound = Math.max(node.bound(), relaxed.bound());
            Optional<Rule> contested = relaxed.contestedSeat();
            if (contested.isPresent() && pick.price() > (bound + goal()) / 2) {
                divideByGroup(branch, contested.get(), bound);
            } else if (!divideByLevel(node, pick, bound)) {
                divideByHolders(branch, relaxed, bound);
            }
        }
    }

    /** Multipliers mix sets that overdraw a group with sets that leave it alone, so the bound needs those kept apart. */
    private void divideByGroup(HolderBranch branch, Rule reserved, double bound) {
        add(branch.with(Kind.CLOSED, reserved.seat(), reserved.subject()), bound, List.of(), 0);
        add(branch.with(Kind.RESERVED, reserved.seat(), reserved.subject()), bound, List.of(), 0);
    }

    /** Tells whether it did. Holders that are too dear even in the relaxation gain nothing from a narrower range. */
    private boolean divideByLevel(Node node, Pick pick, double bound) {
        HolderBranch branch = node.branch();
        int cuts = pick.holders().equals(node.cutFor()) ? node.cuts() : 0;
        // The cost often has a kink at the best level, which no bound on a range across it can reach.
        boolean hasBest = bestLevel > branch.low() && bestLevel < branch.high();
        double middle = hasBest ? bestLevel : (branch.low() + branch.high()) / 2;
        boolean helps = pick.price() < goal()
                && cuts < MOST_CUTS_FOR_THE_SAME_HOLDERS
                && middle > branch.low()
                && middle < branch.high();
        if (helps) {
            add(branch.between(branch.low(), middle), bound, pick.holders(), cuts + 1);
            add(branch.between(middle, branch.high()), bound, pick.holders(), cuts + 1);
        }
        return helps;
    }

    /** The part that has all of these holders is left out, since they are solved or too dear. */
    private void divideByHolders(HolderBranch branch, HolderBound relaxed, double bound) {
        Pick pick = relaxed.best();
        HolderBranch rest = branch;
        for (int holder : relaxed.inBranchingOrder()) {
            if (!branch.chosen().contains(holder)) {
                add(rest.with(Kind.BARRED, pick.seatOf(holder), holder), bound, List.of(), 0);
                rest = rest.with(Kind.CHOSEN, pick.seatOf(holder), holder);
            }
        }
    }

    private void add(HolderBranch branch, double bound, List<Integer> cutFor, int cuts) {
        open.add(new Node(branch, bound, cutFor, cuts, nodes++));
    }

    /** Finds the best level for some claims, and among equals the highest. Gives up once they cannot be the best. */
    private void solve(List<LevelClaim> all) {
        double low = lowest;
        double high = Math.nextUp(highest);
        double level = lowest > 0 ? lowest : highest;
        LevelPlan best = null;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            LevelPlan plan = planner.plan(all, level, level)
                    .filter(LevelPlan::isFeasible)
                    .orElse(null);
            double slope = plan == null ? Double.POSITIVE_INFINITY : planner.slope(plan, all, level);
            low = slope <= 0 ? level : low;
            high = slope <= 0 ? high : level;
            if (plan != null) {
                if (plan.cost() - Math.abs(slope) * (high - low) > leastCost * (1 + HolderStrategy.GAP)) {
                    return;
                }
                best = best == null || plan.cost() <= best.cost() ? plan : best;
            }
            level = (low + high) / 2;
            if (level <= low || level >= high) {
                break;
            }
        }
        if (best != null && low > 0 && best.cost() < leastCost * (bestLevel == 0 ? 1 + HolderStrategy.GAP : 1)) {
            accept(best, low);
        }
    }

    private void accept(LevelPlan plan, double level) {
        leastCost = plan.cost();
        bestLevel = level;
        progress.improve(plan.weights());
    }
}
