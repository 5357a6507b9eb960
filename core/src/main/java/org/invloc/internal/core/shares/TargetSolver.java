package org.invloc.internal.core.shares;

import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.loop.InverseTask;
import org.invloc.internal.core.loop.RivalMemory;
import org.invloc.internal.core.loop.RowGeneration;
import org.invloc.internal.core.loop.SolveProgress;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.SideRows;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;

/** Solves one target for any number of shares, under one deadline, and keeps what it learns. Not thread-safe. */
public final class TargetSolver {
    private final Wiring wiring;
    private final AllowedWeights allowed;
    private final SolverParts parts;
    private final InverseTask task;

    /**
     * Starts the clock, checks the target, and opens the forward problem.
     *
     * @throws InvalidInputException if it cannot be solved for this goal
     * @throws LimitReachedException if the deadline passes first
     */
    public TargetSolver(Wiring wiring, AllowedWeights allowed, Site target, Listeners listeners, WeightGoal goal) {
        this.wiring = wiring;
        this.allowed = allowed;
        Deadline deadline = wiring.settings().deadline();
        parts = wiring.parts(goal, allowed);
        Clients clients = wiring.settings().priced(allowed.clients());
        SideRows sideRows = SideRows.toSolve(wiring.settings(), allowed);
        parts.objective().checkSite(target, clients);
        SolveProgress progress = new SolveProgress(listeners.progress());
        CheckedSubproblem subproblem = parts.subproblems().open(clients, deadline, progress);
        RivalMemory rivals = new RivalMemory(subproblem, target);
        task = new InverseTask(subproblem, target, sideRows, listeners.rounds(), progress, rivals);
    }

    /** Returns the plan for the goal that it was opened for. */
    public Plan plan() {
        return parts.plan();
    }

    /** Returns the forward problem. */
    public CheckedSubproblem subproblem() {
        return task.subproblem();
    }

    /**
     * Lets the objective refuse the target or the question, as it would at the start of a solve.
     *
     * @throws LimitReachedException if the deadline passes first
     */
    @SuppressWarnings("CheckReturnValue") // Opening the check is what refuses.
    public void checkQuestion(double share) {
        new OptimalityCheck(subproblem(), plan().formulation(), task.target(), share, task.tolerance());
    }

    /** Finds the cheapest weights for a share. */
    public Result solve(double share) {
        return solve(share, Double.POSITIVE_INFINITY);
    }

    /** Does the same, but ends as at the limit on rounds once the cost is known to be above the cutoff. */
    Result solve(double share, double cutoff) {
        return loop(WeightGoal.of(share)).run(task, share, cutoff);
    }

    /** Finds any weights for a share. The result's cost is not the user's. */
    Result solveAtAnyCost(double share) {
        return loop(WeightGoal.NEAR_AT_ANY_COST).run(task, share);
    }

    /** Tells whether the objective takes a share, and some master its rows. */
    boolean takesShares() {
        try {
            loop(WeightGoal.NEAR_AT_ANY_COST);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Tells whether today's weights are sure to be allowed, which the caller's own rows might forbid. */
    boolean allowsToday() {
        return allowed.rows().isEmpty();
    }

    private RowGeneration loop(WeightGoal goal) {
        return wiring.parts(goal, allowed).loop();
    }
}
