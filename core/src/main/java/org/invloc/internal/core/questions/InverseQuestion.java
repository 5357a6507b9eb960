package org.invloc.internal.core.questions;

import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Method;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.SolverOptions;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.shares.BudgetSearch;
import org.invloc.internal.core.shares.Listeners;
import org.invloc.internal.core.shares.NearestShare;
import org.invloc.internal.core.shares.TargetSolver;
import org.invloc.internal.core.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** Answers one call to solve: for the share that was set or that the budget buys, and with what else was asked. */
public final class InverseQuestion {
    private final Clients clients;
    private final Site target;
    private final TargetSolver solver;
    private @Nullable Standing today;

    private InverseQuestion(Clients clients, Site target, TargetSolver solver) {
        this.clients = clients;
        this.target = target;
        this.solver = solver;
    }

    /** Solves, and finds how the target stands today if that is wanted. */
    public static Result answer(
            Wiring wiring, AllowedWeights allowed, Site target, Listeners listeners, boolean wantsToday) {
        Settings settings = wiring.settings();
        WeightGoal goal = settings.goal();
        TargetSolver solver;
        try {
            solver = new TargetSolver(wiring, allowed, target, listeners, goal);
        } catch (LimitReachedException e) {
            Plan plan = wiring.parts(goal, allowed).plan();
            return plan.startResult(target, allowed.groups(), settings.within()).limit(e.kind());
        }
        return new InverseQuestion(allowed.clients(), target, solver).answer(settings, wantsToday);
    }

    private Result answer(Settings settings, boolean wantsToday) {
        if (wantsToday && settings.options().has(SolverOptions.TIME_LIMIT)) {
            findTodayFirst(settings);
        }
        Result result = settings.budget().isPresent()
                ? new BudgetSearch(solver, settings.budget().getAsDouble()).run(() -> today().gap())
                : solver.solve(settings.within());
        Result.Builder draft = result.toBuilder();
        DistantTarget.warning(clients, target).ifPresent(draft::warn);
        if (wantsToday) {
            addToday(draft, result, settings);
        }
        return draft.like(result);
    }

    /** The solve may use up the time, and today's standing is then all that the run has to show. */
    private void findTodayFirst(Settings settings) {
        try {
            solver.checkQuestion(settings.within());
            today();
        } catch (LimitReachedException | ProviderException e) {
            return; // The solve, or else the second try after it, meets the same and reports it.
        }
    }

    /** The answer stands without these, so nothing that goes wrong here may take it away. */
    private void addToday(Result.Builder draft, Result result, Settings settings) {
        try {
            draft.today(today());
            if (result.status() == Status.INFEASIBLE && settings.method() == Method.EXACT) {
                NearestShare.find(solver, result.within(), today().gap()).ifPresent(draft::nearestShare);
            }
        } catch (LimitReachedException e) {
            return; // That the standing is absent says that there was no time.
        } catch (ProviderException | InvalidInputException e) {
            draft.warn(new Warning(
                    "standing-unknown", "How near the target is or can get is not known. " + e.getMessage()));
        }
    }

    private Standing today() {
        if (today == null) {
            today = ForwardSolver.standing(solver.plan(), solver.subproblem(), target);
        }
        return today;
    }
}
