package org.invloc.internal.core.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.api.Warning;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.shares.Listeners;
import org.invloc.internal.core.shares.TargetSolver;
import org.invloc.internal.core.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** Solves one target for evenly falling shares, from today's gap to zero. Each step starts from the rivals before it. */
public final class TradeOffSweep {
    private static final int MOST_STEPS = 1001;
    private static final MathContext WITHOUT_NOISE = new MathContext(14);

    private TradeOffSweep() {}

    /** Returns the curve. Steps that the time limit cuts off have the status {@code LIMIT}. */
    public static TradeOff run(Wiring wiring, AllowedWeights allowed, Site target, Listeners listeners, int steps) {
        refuseWhatCannotWork(wiring.settings(), steps);
        TargetSolver solver = new TargetSolver(wiring, allowed, target, listeners, WeightGoal.NEAR);
        solver.checkQuestion(0);
        Standing today = ForwardSolver.standing(solver.plan(), solver.subproblem(), target);
        if (today.gap() > Settings.WIDEST_SHARE) {
            throw new InvalidInputException("The target's "
                    + today.targetScore().label() + " is "
                    + Numbers.brief(today.targetScore().value()) + " today, against the best site's "
                    + Numbers.brief(today.best().score().value()) + ", so there is no share for a curve to start from."
                    + " Solve for one share with `within`, or for a `budget`.");
        }
        Map<String, Warning> warnings = new LinkedHashMap<>();
        List<TradeOff.Step> curve = new ArrayList<>();
        Result wider = null;
        for (double share : roundShares(today.gap(), steps)) {
            Result result = follow(wider, solver, share);
            wider = result;
            curve.add(TradeOff.Step.of(result));
            for (Warning warning : result.warnings()) {
                if (!solver.plan().warnings().contains(warning)) {
                    warnings.putIfAbsent(warning.code(), atShare(warning, share));
                }
            }
        }
        List<Warning> all = new ArrayList<>(solver.plan().warnings());
        all.addAll(warnings.values());
        DistantTarget.warning(allowed.clients(), target).ifPresent(all::add);
        return TradeOff.of(target, today, curve, solver.plan().provenance(allowed.groups()))
                .withWarnings(all);
    }

    /**
     * Spaces the shares evenly, to the digits that tell a tenth of a step and at least three. A share that is shown is
     * thus the one that was solved. The first is rounded up, so that today's weights meet it.
     */
    private static List<Double> roundShares(double gap, int steps) {
        if (gap == 0) {
            return List.of(0.0);
        }
        int decimals = -(int) Math.floor(Math.log10(gap / Math.max(100, 10 * (steps - 1))));
        BigDecimal widest = new BigDecimal(gap, WITHOUT_NOISE).setScale(decimals, RoundingMode.UP);
        BigDecimal intervals = BigDecimal.valueOf(steps - 1L);
        return IntStream.iterate(steps - 1, step -> step >= 0, step -> step - 1)
                .mapToObj(step -> widest.multiply(BigDecimal.valueOf(step))
                        .divide(intervals, RoundingMode.HALF_UP)
                        .doubleValue())
                .toList();
    }

    /** What is proved for a wider share holds for this one: its lower bound, and that it is infeasible. */
    private static Result follow(@Nullable Result wider, TargetSolver solver, double share) {
        if (wider != null && wider.status() == Status.INFEASIBLE) {
            return wider.toBuilder().within(share).like(wider);
        }
        Result result = solver.solve(share);
        if (wider == null || result instanceof Result.Solved) {
            return result;
        }
        return result.toBuilder()
                .lowerBound(Math.max(result.lowerBound(), wider.lowerBound()))
                .like(result);
    }

    private static Warning atShare(Warning warning, double share) {
        return new Warning(warning.code(), "First at a share of " + Numbers.percent(share) + ": " + warning.message());
    }

    private static void refuseWhatCannotWork(Settings settings, int steps) {
        if (steps < 2 || steps > MOST_STEPS) {
            throw new InvalidInputException(
                    "The number of `steps` is " + steps + ". Give from 2 to " + MOST_STEPS + ".");
        }
        if (settings.within() > 0 || settings.budget().isPresent()) {
            String setting = settings.within() > 0 ? "`within`" : "`budget`";
            throw new InvalidInputException("A trade-off gives the cost of every share, so it takes no " + setting
                    + ". Leave that out, or solve for it by itself.");
        }
        if (settings.method() != Method.EXACT) {
            throw new InvalidInputException("A trade-off needs the proved cost of each share, which the paper's method"
                    + " does not give. Use `method exact`.");
        }
    }
}
