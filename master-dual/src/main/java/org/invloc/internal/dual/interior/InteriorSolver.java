package org.invloc.internal.dual.interior;

import java.util.Optional;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.simplex.ReducedCostCheck;

/**
 * Solves the linear cost's program where it has many equations. The simplex would take several pivots for each of its k
 * rows, and O(kn) for each pivot. This takes some tens of steps whatever k is, each in O(k³ + Σ mᵢ²), where client i is in
 * mᵢ rows. The method is Mehrotra's, "On the implementation of a primal-dual interior point method", SIAM Journal on
 * Optimization 2 (1992).
 *
 * <p>Near the end the weights are rounded to their bounds. They count only if they satisfy the rows, and the multipliers
 * prove their cost.
 *
 * <p>Degenerate cases: dependent rows are left out of each step. Where the rows cannot hold, the multipliers grow along a
 * Farkas ray. Clients that tie share the change. If neither weights nor a ray can be proved, another solver takes over.
 */
public final class InteriorSolver implements ProgramSolver {
    /** From so many equations on, and so much work in the simplex, this is quicker. */
    public static final int MANY_EQUATIONS = 12;

    private static final double MUCH_WORK = 2e6;

    /** At a gap of this share of the cost it is clear which weights end at a bound. */
    private static final double NEAR = 1e-9;

    /** Where the least cost is zero, the gap is never a small share of it, but falls to this share of the first gap. */
    private static final double VANISHED = 1e-18;

    /** A bound that misses the cost by this share is good enough. */
    private static final double CLOSED = 2e-8;

    private static final int MOST_STEPS = 200;
    private static final int MOST_ROUNDINGS = 5;

    private final MasterProgram program;
    private final ProgramSolver fallback;
    private Values multipliers = Values.of();

    public InteriorSolver(MasterProgram program, ProgramSolver fallback) {
        this.program = program;
        this.fallback = fallback;
    }

    /** Tells whether this is likely to beat the simplex. */
    public static boolean suits(MasterProgram program) {
        double equations = program.equations();
        return equations >= MANY_EQUATIONS && equations * equations * program.size() >= MUCH_WORK;
    }

    @Override
    public ProgramAnswer solve() {
        Values today = program.clients().weights();
        return program.holdsUnder(today)
                ? new ReducedCostCheck(
                                program, today, Values.filled(program.rows().size(), 0))
                        .optimum()
                : followPath().orElseGet(fallback::solve);
    }

    private Optional<ProgramAnswer> followPath() {
        InteriorPoint point = new InteriorPoint(new StandardForm(program));
        double firstGap = point.gap();
        int roundings = 0;
        for (int step = 0; step < MOST_STEPS && roundings < MOST_ROUNDINGS && point.gap() < Double.MAX_VALUE; step++) {
            point.advance();
            multipliers =
                    Values.generate(program.rows().size(), r -> program.row(r).admit(point.multiplier(r)));
            if (point.worthOfResiduals() > point.gap() + point.cost() && program.isRefutedBy(multipliers)) {
                return Optional.of(new ProgramAnswer.Ray(multipliers));
            }
            if (point.gap() <= NEAR * point.cost() + VANISHED * firstGap) {
                roundings++;
                Optional<ProgramAnswer> answer = ifProved(point.roundedWeights());
                if (answer.isPresent()) {
                    return answer;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ProgramAnswer> ifProved(Values weights) {
        if (!program.holdsUnder(weights)) {
            return Optional.empty();
        }
        Values ofTightRows =
                Values.generate(multipliers.size(), r -> isSlack(program.row(r), weights) ? 0 : multipliers.get(r));
        ReducedCostCheck check = new ReducedCostCheck(program, weights, ofTightRows);
        return check.bound().isWithin(CLOSED) ? Optional.of(check.optimum()) : Optional.empty();
    }

    private static boolean isSlack(ProgramRow row, Values weights) {
        if (row.sign() == 0) {
            return false;
        }
        ProgramRow.Balance balance = row.balance(weights);
        return Math.abs(balance.shortfall()) > MasterProgram.HOLDS * balance.size();
    }

    @Override
    public Values multipliersSoFar() {
        return multipliers;
    }
}
