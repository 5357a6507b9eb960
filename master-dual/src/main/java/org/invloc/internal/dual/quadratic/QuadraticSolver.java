package org.invloc.internal.dual.quadratic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Nouns;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.dual.algebra.FallingRoot;
import org.invloc.internal.dual.decimal.DecimalNewton;
import org.invloc.internal.dual.linear.LinearCost;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.program.SuspectRows;
import org.invloc.internal.dual.program.UnstableBasisException;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the sum of the priced squares of the changes dᵢ. With sᵣ what row r lacks under today's weights, and cᵢ the
 * price of the way that client i goes, it solves
 *
 * <pre>
 * primal  minimise  Σ cᵢ·dᵢ²  such that  Σ aᵣᵢ·dᵢ ≥ sᵣ (or =, or ≤) for each row,  and  −uᵢ⁻ ≤ dᵢ ≤ uᵢ⁺
 * dual    maximise  Σ λᵣ·sᵣ − Σ (pᵢ·dᵢ − cᵢ·dᵢ²)  such that  λᵣ ≥ 0 (or free, or ≤ 0),
 *         with the rewards pᵢ = Σ λᵣ·aᵣᵢ, and dᵢ = pᵢ/(2cᵢ) cut off at the bounds
 * </pre>
 *
 * <p>The dual is concave and piecewise quadratic, so Newton's method with a line search ends once it has found the right
 * piece. Only <em>active</em> rows have multipliers. When they hold, the most violated other row joins them, and an
 * inequality leaves when its multiplier reaches zero, as in Goldfarb and Idnani, "A numerically stable dual method for
 * solving strictly convex quadratic programs", Mathematical Programming 27 (1983). With n clients and k active rows a
 * step takes O(k²n), two rows take about five steps, and a new row starts from the last multipliers.
 *
 * <p>Degenerate cases: {@link AscentDirection} deals with rows that depend on each other or are nearly parallel.
 * Whether the rows can hold does not depend on the cost, so when the dual seems to grow without end, the linear cost's
 * solver is asked for a Farkas ray. Where rounding stops Newton's method short, a {@link WeightRepair} makes the rows
 * hold, and {@link DecimalNewton} closes the gap to the bound. A zero price on a change that is allowed is refused.
 */
public final class QuadraticSolver implements ProgramSolver {
    /** A row that misses by this share of its size is accepted once further steps do not help. */
    private static final double NEARLY_HOLDS = 5e-11;

    /** A bound that misses the cost by this share is good enough. */
    private static final double CLOSED = 1e-10;

    /** A bound that misses the cost by this share is worth long decimals. */
    private static final double LOOSE = Tolerances.COST_GAP / 2;

    /** Violations are relative to at least this share of the largest size that a row has had. */
    private static final double LEAST_SCALE = 0.01;

    /** A line search ends where the slope has fallen to this share. */
    private static final double FLAT_ENOUGH = 0.25;

    private static final int MOST_POLISHING_STEPS = 4;
    private static final int MOST_TRIALS = 120;

    /** After so many steps on the same rows, or trials in a line search that still rises, they may be infeasible. */
    private static final int SUSPICIOUS_STEPS = 15;

    private static final int SUSPICIOUS_TRIALS = 4;

    private final GroupedProgram program;
    private final LinearCost linearCost;
    private final ProgramSolver linear;
    private final Map<Integer, Double> largestSizes = new HashMap<>();
    private final List<Integer> active = new ArrayList<>();
    private final CarriedHessian hessian;
    private final SuspectRows suspects = new SuspectRows();
    private DualPoint point;
    private DualPoint trial;
    private int rowsSeen;

    /** The linear solver's answer for the present rows, once it has been asked. */
    private @Nullable ProgramAnswer feasibility;

    private boolean linearSolverFailed;

    /** Takes clients whose allowed changes all have a price; see {@link #refuseFreeChanges}. */
    public QuadraticSolver(GroupedProgram program, LinearCost linear) {
        this.program = program;
        linearCost = linear;
        this.linear = linear.solverFor(program);
        hessian = new CarriedHessian(program);
        point = new DualPoint(program);
        trial = new DualPoint(program);
        point.moveFrom(point, Values.of());
    }

    /** Refuses the first client whose weight may change at no price, since its best change would not be unique. */
    public static void refuseFreeChanges(Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            boolean rises = clients.costIncrease(i) == 0 && clients.maxIncrease(i) > 0;
            if (rises || (clients.costDecrease(i) == 0 && clients.maxDecrease(i) > 0)) {
                String change = rises ? "increase" : "decrease";
                throw new InvalidInputException(Nouns.of(clients).in("Client \"") + clients.id(i)
                        + "\" has the price 0 for " + (rises ? "an " : "a ") + change
                        + ", but a quadratic cost needs a price above 0 on every change that is allowed. Give it a small price, or"
                        + " a largest " + change + " of 0, or use `cost linear`.");
            }
        }
    }

    @Override
    public ProgramAnswer solve() {
        feasibility = program.rayOfOneGroup().orElse(null);
        linearSolverFailed = false;
        for (; rowsSeen < program.rows().size(); rowsSeen++) {
            if (program.rows().get(rowsSeen).sign() == 0) {
                active.add(rowsSeen);
            }
        }
        for (int left = 100 + 20 * rowsSeen; left > 0; left--) {
            if (!satisfyActiveRows() && askLinearSolver() instanceof ProgramAnswer.Ray ray) {
                return ray;
            }
            int violated = suspects.worst(rowsSeen, this::violation);
            if (violated < 0) {
                break;
            }
            active.add(violated);
        }
        if (allRowsNearlyHold()) {
            return sharpened(optimum(point.weights(), point.cost()));
        }
        ProgramAnswer repaired = WeightRepair.of(program, point.weights(), linearCost);
        return repaired instanceof ProgramAnswer.Optimum found
                ? sharpened(optimum(found.weights(), ChangeCost.QUADRATIC.total(program.clients(), found.weights())))
                : repaired;
    }

    /** Closes a gap to the bound in long decimals, and lets the next solve start from the multipliers found there. */
    private ProgramAnswer sharpened(ProgramAnswer.Optimum rough) {
        Optional<ProgramAnswer.Optimum> sharp =
                rough.bound().isWithin(LOOSE) ? Optional.empty() : DecimalNewton.improve(program, rough);
        sharp.ifPresent(found -> restartFrom(program.ofRows(found.multipliers())));
        return sharp.orElse(rough);
    }

    private void restartFrom(Values multipliers) {
        point.moveFrom(new DualPoint(program), multipliers);
        active.clear();
        for (int row = 0; row < rowsSeen; row++) {
            if (program.rows().get(row).sign() == 0 || multipliers.get(row) != 0) {
                active.add(row);
            }
        }
    }

    private boolean allRowsNearlyHold() {
        for (int row = 0; row < rowsSeen; row++) {
            ProgramRow.Balance balance = point.balanceOf(row);
            if (!(program.rows().get(row).breach(balance.shortfall()) <= NEARLY_HOLDS * balance.size())) {
                return false;
            }
        }
        return true;
    }

    /** Returns a row's size, or more where the weights have shrunk so far that the rounding of earlier ones matters. */
    private double scale(int row) {
        double size = point.balanceOf(row).size();
        largestSizes.computeIfAbsent(
                row,
                r -> program.rows().get(r).balance(program.clients().weights()).size());
        return Math.max(size, LEAST_SCALE * largestSizes.merge(row, size, Math::max)) + Double.MIN_NORMAL;
    }

    private ProgramAnswer.Optimum optimum(Values weights, double cost) {
        return new ProgramAnswer.Optimum(
                weights, point.allMultipliers(), new DualBound(cost, Math.max(0, cost - point.dualValue()), 0));
    }

    /** Returns null if the simplex cannot tell. Newton's method needs no basis, and may yet get there. */
    private @Nullable ProgramAnswer askLinearSolver() {
        if (feasibility == null && !linearSolverFailed) {
            try {
                feasibility = linear.solve();
            } catch (UnstableBasisException unstable) {
                linearSolverFailed = true;
            }
        }
        return feasibility;
    }

    /** Takes Newton steps until the active rows hold with equality, and tells whether it got there. */
    private boolean satisfyActiveRows() {
        int polishing = 0;
        for (int step = 0; step < 200 + 20 * active.size() && !(feasibility instanceof ProgramAnswer.Ray); step++) {
            double violation = worstActiveViolation();
            boolean closed = Math.abs(point.dualValue() - point.cost()) <= CLOSED * point.cost() + point.rounding();
            if ((violation <= MasterProgram.HOLDS && closed)
                    || (violation <= NEARLY_HOLDS && polishing++ == MOST_POLISHING_STEPS)) {
                return true;
            }
            if (step == SUSPICIOUS_STEPS) {
                askLinearSolver();
            }
            if (!searchAlong(AscentDirection.at(program, point, active, hessian.at(point, active), this::scale))) {
                return violation <= NEARLY_HOLDS;
            }
        }
        return false;
    }

    private double worstActiveViolation() {
        double worst = 0;
        for (int row : active) {
            ProgramRow.Balance balance = point.balanceOf(row);
            worst = Math.max(worst, Math.abs(balance.shortfall()) / scale(row));
        }
        return worst;
    }

    /** Returns the share by which a row that is not active is missed, or zero. */
    private double violation(int row) {
        program.deadline().check();
        ProgramRow.Balance balance = point.balanceOf(row);
        double breach = program.rows().get(row).breach(balance.shortfall());
        boolean missed = breach > MasterProgram.HOLDS * balance.size()
                && breach > MasterProgram.HOLDS * scale(row)
                && !active.contains(row);
        return missed ? breach / scale(row) : 0;
    }

    /** Moves to near the dual's greatest value along a direction, or until a row leaves. Tells whether it moved. */
    private boolean searchAlong(AscentDirection direction) {
        double firstSlope = direction.slopeAt(point);
        if (!(firstSlope > 0 && Double.isFinite(firstSlope))) {
            return false;
        }
        int leaving = -1;
        double longest = Double.POSITIVE_INFINITY;
        for (int row : active) {
            double step = direction.stepToZero(program.rows().get(row), row, point);
            if (step < longest) {
                longest = step;
                leaving = row;
            }
        }
        FallingRoot root = new FallingRoot(firstSlope);
        double step = Math.min(1, longest);
        for (int trials = 1; trials <= MOST_TRIALS; trials++) {
            moveTrial(direction, step, step == longest ? leaving : -1);
            double slope = direction.slopeAt(trial);
            boolean rose = slope >= 0 || trial.dualValue() >= point.dualValue() - trial.rounding();
            if (rose && (Math.abs(slope) <= FLAT_ENOUGH * firstSlope || (step == longest && slope >= 0))) {
                return accept(step == longest ? leaving : -1);
            }
            step = Math.min(longest, root.next(step, slope));
            boolean endless = trials >= SUSPICIOUS_TRIALS && !root.isBracketed() && leaving < 0;
            if (endless && askLinearSolver() instanceof ProgramAnswer.Ray) {
                return false;
            }
        }
        return false;
    }

    /** A row that leaves gets a multiplier of exactly zero. */
    private void moveTrial(AscentDirection direction, double step, int leaving) {
        Values changes = direction.changes();
        trial.moveFrom(
                point,
                Values.generate(changes.size(), r -> r == leaving ? -point.multiplier(r) : step * changes.get(r)));
    }

    private boolean accept(int leaving) {
        DualPoint last = point;
        point = trial;
        trial = last;
        active.remove(Integer.valueOf(leaving));
        return true;
    }

    @Override
    public Values multipliersSoFar() {
        return point.allMultipliers();
    }
}
