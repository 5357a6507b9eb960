package org.invloc.internal.dual.linear;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.program.RestrictedProgram;
import org.invloc.internal.dual.sampling.GroupSample;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the linear cost under the rows and Σ ŵᵢ = total for each of many groups, without a row for any group.
 *
 * <p>At given multipliers of the k other rows, each group is a {@link GroupKnapsack} of its own, and together they make a
 * {@link GroupPlan} in O(kn). The cheapest {@link PlanMix} gives the next multipliers, and so on until no plan would
 * improve it. This is the method of Dantzig and Wolfe, "Decomposition principle for linear programs", Operations
 * Research 8 (1960). Its slow end is cut short: once the plans in the mix agree on most clients, the {@link
 * DisputedClients} are solved as a smaller program, and one more plan tells whether the others were fixed rightly.
 * A large program starts from the multipliers of a {@link GroupSample}.
 *
 * <p>Degenerate cases: while no mix satisfies the rows, its ray takes the place of the multipliers, and is a proof if
 * even the farthest plan along it falls short. Where most clients tie, the plans never agree, and the answer is a mix
 * of them. With few groups or many tight rows, {@link GroupsAsRows} is quicker and takes over.
 */
final class GroupDecomposition implements ProgramSolver {
    /** A bound that misses the cost by this share is good enough. */
    private static final double CLOSED = 1e-11;

    /** The share of disputed clients at which they are solved apart, and that at which this is given up again. */
    private static final double FEW_DISPUTED = 0.125;

    private static final double MANY_DISPUTED = 0.4;

    /** A plan takes as much memory as a row, so it is dropped after so many rounds without a share in the mix. */
    private static final int MOST_IDLE_ROUNDS = 12;

    private static final int MOST_ROUNDS = 20_000;

    private final GroupedProgram program;
    private final LinearCost cost;
    private final List<Values> firstMultipliers;

    /** Each plan, with the last round in which it had a share. */
    private final Map<GroupPlan, Integer> plans = new LinkedHashMap<>();

    /** The multipliers of the plans in the first mix that left few clients in dispute. They surround the best ones. */
    private List<Values> surrounding = List.of();

    private int round;
    private double strongestBound;
    private Values strongest = Values.of();
    private @Nullable GroupsAsRows asRows;

    /** Starts from the best plans at some multipliers of the rows, or at those of a sample if none are given. */
    GroupDecomposition(GroupedProgram program, LinearCost cost, List<Values> firstMultipliers) {
        this.program = program;
        this.cost = cost;
        this.firstMultipliers = firstMultipliers;
    }

    @Override
    public ProgramAnswer solve() {
        return program.rayOfOneGroup().orElseGet(this::generatePlans);
    }

    private ProgramAnswer generatePlans() {
        int tightRows = 0;
        double lastCost = Double.POSITIVE_INFINITY;
        Values lastMultipliers = Values.of();
        for (int left = MOST_ROUNDS; asRows == null && !GroupsAsRows.suits(program, tightRows); left--) {
            if (plans.isEmpty()) {
                startingMultipliers().forEach(multipliers -> add(GroupPlan.bestAt(program, multipliers)));
            }
            round++;
            PlanMix mix = new PlanMix(program, List.copyOf(plans.keySet()));
            ProgramAnswer mixed = cost.withoutGroups(mix.program()).solve();
            Values multipliers = mix.ofRows(mixed.multipliers());
            boolean last = left == 0 || multipliers.equals(lastMultipliers);
            Optional<ProgramAnswer> answer = mixed instanceof ProgramAnswer.Optimum optimum
                    ? improve(mix, optimum, last)
                    : seekFeasibility(mix, multipliers, last);
            if (answer.isPresent()) {
                return answer.get();
            }
            if (mixed instanceof ProgramAnswer.Optimum optimum
                    && optimum.bound().cost() < lastCost) {
                lastCost = optimum.bound().cost();
                plans.values().removeIf(lastUsed -> round - lastUsed > MOST_IDLE_ROUNDS);
            }
            lastMultipliers = multipliers;
            tightRows = (int)
                    Arrays.stream(multipliers.toArray()).filter(m -> m != 0).count();
        }
        if (asRows == null) {
            asRows = new GroupsAsRows(program, cost);
            plans.clear();
        }
        return asRows.solve();
    }

    /** The first rounds only find out roughly where the multipliers lie, which a sample tells as well. */
    private List<Values> startingMultipliers() {
        if (!firstMultipliers.isEmpty()) {
            return firstMultipliers;
        }
        Optional<GroupedProgram> sample = GroupSample.of(program, cost.worthSampling());
        if (sample.isPresent()
                && !GroupsAsRows.suits(sample.get(), program.rows().size())) {
            GroupDecomposition rough = new GroupDecomposition(sample.get(), cost, List.of());
            rough.solve();
            if (!rough.surrounding.isEmpty()) {
                return rough.surrounding;
            }
        }
        return List.of(Values.of());
    }

    private GroupPlan add(GroupPlan plan) {
        plans.put(plan, round);
        return plan;
    }

    private Optional<ProgramAnswer> seekFeasibility(PlanMix mix, Values ray, boolean last) {
        GroupPlan farthest = add(GroupPlan.farthestAlong(program, ray));
        return last || mix.lead(farthest, ray, 0) == 0 || new PlanMix(program, List.of(farthest)).isRefutedBy(ray)
                ? Optional.of(new ProgramAnswer.Ray(farthest.multipliers()))
                : Optional.empty();
    }

    private Optional<ProgramAnswer> improve(PlanMix mix, ProgramAnswer.Optimum mixed, boolean last) {
        List<GroupPlan> used = mix.used(mixed.weights());
        used.forEach(this::add);
        DisputedClients disputed = new DisputedClients(program, used);
        if (!last && disputed.share() > 0 && disputed.share() <= FEW_DISPUTED) {
            Optional<ProgramAnswer> answer = solveApart(disputed, mix.weights(mixed.weights()), used);
            if (answer.isPresent()) {
                return answer;
            }
        }
        Values multipliers = mix.ofRows(mixed.multipliers());
        GroupPlan best = add(GroupPlan.bestAt(program, multipliers));
        double lead = mix.lead(best, multipliers, 1);
        if (mixed.bound().cost() - lead > strongestBound) {
            strongestBound = mixed.bound().cost() - lead;
            strongest = best.multipliers();
        }
        if (!last && lead > CLOSED * mixed.bound().cost()) {
            return Optional.empty();
        }
        double[] weights = mix.weights(mixed.weights());
        return Optional.of(optimum(weights, best, disputed.challenge(weights, best), mixed.bound()));
    }

    /** Solves for the disputed clients alone, and for more of them until the answer holds for all or they are many. */
    private Optional<ProgramAnswer> solveApart(DisputedClients disputed, double[] start, List<GroupPlan> used) {
        List<Values> multipliers =
                used.stream().map(plan -> program.ofRows(plan.multipliers())).toList();
        surrounding = surrounding.isEmpty() ? multipliers : surrounding;
        double[] weights = start;
        while (true) {
            double share = disputed.share();
            RestrictedProgram part = new RestrictedProgram(program, disputed.toArray(), weights);
            if (!(new GroupDecomposition(part.program(), cost, multipliers).solve()
                    instanceof ProgramAnswer.Optimum solved)) {
                return Optional.empty();
            }
            weights = part.completed(solved.weights());
            GroupPlan best = add(GroupPlan.bestAt(program, part.program().ofRows(solved.multipliers())));
            ProgramAnswer.Optimum optimum = optimum(weights, best, disputed.challenge(weights, best), solved.bound());
            if (disputed.share() == share || optimum.bound().isWithin(CLOSED)) {
                return Optional.of(optimum);
            }
            if (disputed.share() > MANY_DISPUTED) {
                add(GroupPlan.within(program, optimum));
                return Optional.empty();
            }
        }
    }

    /** The clients in no group may gain as much as they did in the smaller program that gave the multipliers. */
    private ProgramAnswer.Optimum optimum(double[] weights, GroupPlan best, double gains, DualBound ofSmaller) {
        Values all = Values.owning(weights);
        double total = ChangeCost.LINEAR.total(program.clients(), all);
        return new ProgramAnswer.Optimum(
                all, best.multipliers(), new DualBound(total, gains + ofSmaller.gains(), ofSmaller.slightShare()));
    }

    @Override
    public Values multipliersSoFar() {
        return asRows == null ? strongest : asRows.multipliersSoFar();
    }
}
