package org.invloc.internal.dual.chebyshev;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;
import org.invloc.internal.dual.linear.LinearCost;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.program.RestrictedProgram;
import org.invloc.internal.dual.program.UnstableBasisException;
import org.invloc.internal.dual.sampling.GroupSample;
import org.invloc.internal.numerics.CostBox;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the largest priced change, and among the weights of that cost their linear cost.
 *
 * <pre>
 * primal  minimise  t  such that the rows hold, and  −min(uᵢ⁻, t/cᵢ⁻) ≤ dᵢ ≤ min(uᵢ⁺, t/cᵢ⁺)
 * dual    maximise over λ  the least t at which the {@link ImpliedRow} of λ can hold within those limits
 * </pre>
 *
 * <p>This is Newton's method on t, from below. The {@link ProgressProgram} of the box of t gives multipliers, and their
 * combined row the next t. That row also fixes nearly every client, and a small linear program over the others either
 * finds the weights or shows that t must grow. One step is enough unless true bounds are reached, when two is usual. A step costs
 * about as much as a linear solve. With many large groups a sample gives the first multipliers, and the steps leave out the
 * clients whose way is clear. Any multipliers give a valid bound, so a wrong guess there costs only time.
 *
 * <p>Degenerate cases: a combined row that no box satisfies is a Farkas ray. A zero price leaves only the bound. Where
 * rounding stops the progress, the linear program over all clients in a slightly larger box gives the weights.
 */
public final class ChebyshevSolver implements ProgramSolver {
    /** A step that raises the cost by less than this share has stalled. */
    private static final double PROGRESS = 1e-12;

    /** The share by which the box is widened at first after a stall. */
    private static final double FIRST_WIDENING = 1e-10;

    /** A new combined row seldom proves less than this share of what the last one did. */
    private static final double JUST_BELOW = 1 - 1e-6;

    /** The first row seldom proves less than this share of what a sample costs. */
    private static final double SAMPLED = 0.98;

    /** A reward that is this share of its terms may change its sign when the multipliers change a little. */
    private static final double NEAR = 0.08;

    private static final int MOST_STEPS = 100;
    private static final int MOST_STEPS_NEARBY = 3;

    private final GroupedProgram program;
    private final LinearCost linear;
    private final Values totals;
    private final Map<Integer, ProgramRow.Balance> today = new HashMap<>();
    private ImpliedRow strongest;
    private @Nullable ProgressProgram progress;

    public ChebyshevSolver(GroupedProgram program, LinearCost linear) {
        this.program = program;
        this.linear = linear;
        totals = Values.generate(
                program.groups().count(), group -> program.groups().total(group, program.clients()));
        strongest = new ImpliedRow(program, totals, Values.filled(totals.size(), 0), 0);
    }

    @Override
    public ProgramAnswer solve() {
        return stepsNearby().or(this::stepsOverAllClients).orElseGet(this::solveInWholeBoxes);
    }

    /** Steps with most clients fixed as the strongest row has them, if there are many groups to spare. */
    private Optional<ProgramAnswer> stepsNearby() {
        if (!GroupSample.suits(program, linear.worthSampling())) {
            return Optional.empty();
        }
        if (strongest.leastCost() == 0) {
            GroupSample.of(program, linear.worthSampling()).ifPresent(this::startFrom);
        }
        for (int step = 0; step < MOST_STEPS_NEARBY && strongest.leastCost() > 0 && !isRefuted(); step++) {
            ImpliedRow before = strongest;
            ProgressProgram near =
                    ProgressProgram.of(before.restrict(NEAR).program(), this::shortfall, before.leastCost(), linear);
            unlessUnstable(near::multipliers).ifPresent(this::take);
            if (strongest == before || isRefuted()) {
                break;
            }
            Optional<ProgramAnswer> answer = solveTheRest();
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    /** Takes the sample's multipliers of the rows, with those of the groups that suit them in the sample's box. */
    private void startFrom(GroupedProgram sample) {
        if (unlessUnstable(new ChebyshevSolver(sample, linear)::solve).orElse(null)
                instanceof ProgramAnswer.Optimum rough) {
            double cost = rough.bound().cost();
            GroupedProgram boxed = program.over(new CostBox(program.clients(), cost).asBounds());
            take(LinearCost.completeRay(boxed, sample.ofRows(rough.multipliers())), SAMPLED * cost);
        }
    }

    private double shortfall(int row) {
        return today(row).shortfall();
    }

    private ProgramRow.Balance today(int row) {
        return today.computeIfAbsent(
                row, r -> program.rows().get(r).balance(program.clients().weights()));
    }

    private Optional<ProgramAnswer> stepsOverAllClients() {
        ProgressProgram current = progress;
        if (current == null && !isRefuted()) {
            Optional<ProgramAnswer> answer = startFromMostViolatedRow();
            if (answer.isPresent()) {
                return answer;
            }
        }
        for (int step = 0; step < MOST_STEPS && !isRefuted(); step++) {
            if (current == null) {
                current = ProgressProgram.of(program, this::shortfall, strongest.leastCost(), linear);
            } else if (step > 0) {
                current = current.at(strongest.leastCost(), linear);
            }
            Optional<Values> multipliers = unlessUnstable(current::multipliers);
            progress = multipliers.isPresent() ? current : null;
            if (multipliers.isEmpty()) {
                break;
            }
            take(multipliers.get());
            Optional<ProgramAnswer> answer = isRefuted() ? Optional.empty() : solveTheRest();
            if (answer.isPresent() || strongest.leastCost() <= (1 + PROGRESS) * current.cost()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private boolean isRefuted() {
        return strongest.leastCost() == Double.POSITIVE_INFINITY;
    }

    /** Gives the first box its size, and returns the answer if that row is an inequality that decides it alone. */
    private Optional<ProgramAnswer> startFromMostViolatedRow() {
        int groups = program.groups().count();
        double[] multipliers = new double[groups + program.rows().size()];
        double worst = 0;
        for (int r = 0; r < program.rows().size(); r++) {
            ProgramRow row = program.rows().get(r);
            ProgramRow.Balance balance = today(r);
            if (row.breach(balance.shortfall()) > worst * balance.size()) {
                worst = row.breach(balance.shortfall()) / balance.size();
                Arrays.fill(multipliers, 0);
                multipliers[groups + r] = Math.signum(balance.shortfall());
            }
        }
        take(Values.owning(multipliers));
        return groups == 0 && program.ungrouped().equations() == 0 && !isRefuted() ? solveTheRest() : Optional.empty();
    }

    /** Keeps multipliers that prove as much as the best so far. At a tie the newer fix the clients better. */
    private void take(Values multipliers) {
        take(multipliers, JUST_BELOW * strongest.leastCost());
    }

    private void take(Values multipliers, double guess) {
        ImpliedRow row = new ImpliedRow(program, totals, multipliers, guess);
        if (row.leastCost() >= (1 - PROGRESS) * strongest.leastCost()) {
            strongest = row;
        }
    }

    private Optional<ProgramAnswer> solveTheRest() {
        RestrictedProgram rest = strongest.restOfTheProgram();
        return tryInBox(rest.program(), strongest.leastCost()).orElse(null) instanceof ProgramAnswer.Optimum optimum
                ? Optional.of(optimum(Values.owning(rest.completed(optimum.weights()))))
                : Optional.empty();
    }

    /**
     * Returns nothing if the simplex finds no stable basis. In a box that is only just large enough, the rows are
     * dependent but for rounding among the clients who can still choose, and a larger box cures that.
     */
    private static <T> Optional<T> unlessUnstable(Supplier<T> linearSolve) {
        try {
            return Optional.of(linearSolve.get());
        } catch (UnstableBasisException unstable) {
            return Optional.empty();
        }
    }

    private Optional<ProgramAnswer> tryInBox(GroupedProgram some, double cost) {
        return unlessUnstable(() -> solveInBox(some, cost));
    }

    private ProgramAnswer solveInBox(GroupedProgram some, double cost) {
        return linear.solverFor(some.over(new CostBox(some.clients(), cost).asBounds()))
                .solve();
    }

    /** Each box that is too small gives a ray, and the ray a larger box. This is slower, but needs no exact multipliers. */
    private ProgramAnswer solveInWholeBoxes() {
        double widening = FIRST_WIDENING;
        for (int step = 0; step < MOST_STEPS && !isRefuted(); step++) {
            double cost = (1 + widening) * strongest.leastCost();
            Optional<ProgramAnswer> answer = tryInBox(program, cost);
            if (answer.orElse(null) instanceof ProgramAnswer.Optimum optimum) {
                return optimum(optimum.weights());
            }
            answer.ifPresent(ray -> take(ray.multipliers()));
            widening *= strongest.leastCost() > cost ? 1 : 4;
        }
        if (isRefuted()) {
            return new ProgramAnswer.Ray(multipliers());
        }
        ProgramAnswer answer = solveInBox(program, Double.POSITIVE_INFINITY);
        return answer instanceof ProgramAnswer.Optimum optimum ? optimum(optimum.weights()) : answer;
    }

    private Values multipliers() {
        Values known = strongest.multipliers();
        return Values.generate(
                program.groups().count() + program.rows().size(), m -> m < known.size() ? known.get(m) : 0);
    }

    private ProgramAnswer optimum(Values weights) {
        double cost = ChangeCost.CHEBYSHEV.total(program.clients(), weights);
        return new ProgramAnswer.Optimum(
                weights, multipliers(), new DualBound(cost, Math.max(0, cost - strongest.leastCost()), 0));
    }

    @Override
    public Values multipliersSoFar() {
        return strongest.multipliers();
    }
}
