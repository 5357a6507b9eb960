package org.invloc.internal.dual.simplex;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.program.UnstableBasisException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link DualSimplex} warm from solve to solve, and starts it afresh under perturbed costs when it stalls on
 * ties or cannot prove its answer. Whatever the perturbation, the bound is for the true costs. If no attempt gives
 * an answer, it tries them all on {@link SeparatedRows}.
 */
public final class RestartingSimplex implements ProgramSolver {
    /**
     * The first leaves all positive costs alone, and is nearly always enough. The last is for nearly opposite rows, whose
     * huge multipliers round the others away. It may leave a gap to the bound.
     */
    private static final List<CostPerturbation> PERTURBATIONS = List.of(
            new CostPerturbation(0, 1e-12),
            new CostPerturbation(1e-10, 1e-10),
            new CostPerturbation(1e-9, 1e-30),
            new CostPerturbation(1e-8, 1e-8),
            new CostPerturbation(1e-5, 1e-3));

    /** Only so many of them may use a trust region, in case that is what fails. */
    private static final int CONFINED_PERTURBATIONS = 3;

    /** A bound that misses the cost by this share is worth another attempt. */
    private static final double LOOSE = 5e-8;

    private final MasterProgram program;
    private int perturbation;
    private @Nullable DualSimplex simplex;
    private Clients costs;

    public RestartingSimplex(MasterProgram program) {
        this.program = program;
        costs = program.clients();
    }

    @Override
    public ProgramAnswer solve() {
        return attempt().or(this::attemptSeparated).orElseThrow(() -> new UnstableBasisException(program));
    }

    /** Returns the solver for the same rows and prices under other bounds, which starts from this one's basis. */
    public RestartingSimplex movedTo(MasterProgram rebounded) {
        RestartingSimplex moved = new RestartingSimplex(rebounded);
        if (simplex != null) {
            moved.perturbation = perturbation;
            moved.costs = PERTURBATIONS.get(perturbation).applyTo(rebounded.clients());
            moved.simplex = simplex.movedTo(rebounded, moved.costs);
        }
        return moved;
    }

    private Optional<ProgramAnswer> attemptSeparated() {
        SeparatedRows separated = new SeparatedRows(program);
        return new RestartingSimplex(separated.program()).attempt().flatMap(separated::asGiven);
    }

    private Optional<ProgramAnswer> attempt() {
        ProgramAnswer.Optimum best = null;
        for (int attempt = 0; attempt < 2 * PERTURBATIONS.size(); attempt++) {
            DualSimplex current = warmOrFresh();
            DualSimplex.End end = current.run(mostPivots(), perturbation < CONFINED_PERTURBATIONS);
            if (end == DualSimplex.End.INFEASIBLE) {
                simplex = null;
                return Optional.of(new ProgramAnswer.Ray(current.ray()));
            }
            if (end == DualSimplex.End.OPTIMAL) {
                ReducedCostCheck check = certify(current);
                if (check.bound().isWithin(LOOSE)) {
                    return Optional.of(check.optimum());
                }
                if (best == null || check.bound().value() > best.bound().value()) {
                    best = check.optimum();
                }
                current.correctStops(check.misplaced());
            }
            // A loose bound gets one more run after correcting the stops before the basis is given up.
            if (attempt % 2 == 1 || end == DualSimplex.End.STUCK) {
                simplex = null;
                perturbation = (perturbation + 1) % PERTURBATIONS.size();
            }
        }
        return Optional.ofNullable(best);
    }

    private DualSimplex warmOrFresh() {
        if (simplex == null) {
            costs = PERTURBATIONS.get(perturbation).applyTo(program.clients());
            simplex = new DualSimplex(program, costs);
        }
        return simplex;
    }

    /** Allows few pivots before the first perturbation, which is the quicker way out of ties, and many after it. */
    private int mostPivots() {
        int rows = program.rows().size();
        return perturbation == 0 ? 100 + 10 * rows : 2_000 + 200 * rows;
    }

    /** Tries the multipliers under the true prices, and under the perturbed ones in case the basis is ill-conditioned. */
    private ReducedCostCheck certify(DualSimplex solved) {
        Values weights = solved.weights();
        Values multipliers = solved.multipliers(program.clients());
        ReducedCostCheck best = new ReducedCostCheck(program, weights, multipliers);
        if (!best.bound().isWithin(0)) {
            best = stronger(best, new ReducedCostCheck(program, weights, solved.multipliers(costs)));
        }
        if (!best.bound().isWithin(LOOSE)) {
            Values kept = withoutNegligible(multipliers, weights, best.bound().cost());
            best = stronger(best, new ReducedCostCheck(program, weights, kept));
        }
        return best;
    }

    private static ReducedCostCheck stronger(ReducedCostCheck one, ReducedCostCheck other) {
        return other.bound().value() > one.bound().value() ? other : one;
    }

    /** Drops the multipliers that add nothing to the bound. Even a tiny one makes the bound −∞ if some client has a zero price and no upper bound. */
    private Values withoutNegligible(Values multipliers, Values weights, double cost) {
        return Values.generate(multipliers.size(), row -> {
            double worth = Math.abs(multipliers.get(row))
                    * program.row(row).balance(weights).size();
            return worth <= MasterProgram.CANCELLED * cost ? 0 : multipliers.get(row);
        });
    }

    @Override
    public Values multipliersSoFar() {
        return simplex == null ? Values.of() : simplex.multipliersSoFar();
    }
}
