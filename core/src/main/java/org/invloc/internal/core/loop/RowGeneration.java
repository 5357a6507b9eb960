package org.invloc.internal.core.loop;

import com.google.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Method;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Row;
import org.invloc.api.SolverOptions;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.CheckedMaster;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.Settings;

/**
 * Fathali's Algorithm A1 (arXiv 2008.00704), for every objective and both methods.
 *
 * <p>The problem is to minimise cost(ŵ) over the weights within their bounds and side rows, such that no site beats the
 * target by more than a share. That is one row for each site. The master gives the cheapest weights under the rows so
 * far, and the subproblem the best site under those weights. That rival gives new rows, until it no longer beats the
 * target. Every master's cost is a lower bound on the answer, and an infeasible master proves the problem infeasible.
 *
 * <p>A target that is optimal today needs no master. Where the master can no longer tell a new row from those that it
 * has, the loop stops, and the result is optimal only if what is still missed cannot matter. It also stops once {@link
 * WorkingWeights} cost within the gap of its bound.
 */
public final class RowGeneration {
    /** The time allowed after a limit, to confirm that the weights which the master had by then will do. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Settings settings;
    private final Plan plan;
    private final Stopping stopping;
    private final CheckedMaster.Factory masters;
    private final CheckedSubproblem.Factory subproblems;

    @Inject
    RowGeneration(
            Settings settings,
            Plan plan,
            Stopping stopping,
            CheckedMaster.Factory masters,
            CheckedSubproblem.Factory subproblems) {
        this.settings = settings;
        this.plan = plan;
        this.stopping = stopping;
        this.masters = masters;
        this.subproblems = subproblems;
    }

    /** Solves for one share. */
    public Result run(InverseTask task, double share) {
        return run(task, share, Double.POSITIVE_INFINITY);
    }

    /** Solves for one share, but gives up, as at the limit on rounds, once the lower bound is above the cutoff. */
    public Result run(InverseTask task, double share, double cutoff) {
        Problem problem = task.subproblem().problem();
        SolveRecorder recorder = new SolveRecorder(plan, task, share);
        WorkingWeights working = workingWeights(task, share);
        try (CheckedMaster master = openMaster(task)) {
            try {
                problem.deadline().check();
                OptimalityCheck check = openCheck(task, task.subproblem(), share);
                RivalMemory.Solve rivals = task.rivals().startAt(share);
                master.add(check.firstRows());
                return rounds(task, master, check, rivals, recorder, working, cutoff);
            } catch (LimitReachedException e) {
                recorder.noteBoundAtLimit(master.boundAtLimit());
                Optional<Values> found = e.kind() == LimitKind.INTERRUPT
                        ? Optional.empty()
                        : master.weightsAtLimit().filter(weights -> willDo(weights, task, share));
                return recorder.limit(e.kind(), found.or(() -> working.best().map(Proposal::weights)));
            } finally {
                task.progress().forgetCosts();
            }
        }
    }

    private Result rounds(
            InverseTask task,
            CheckedMaster master,
            OptimalityCheck check,
            RivalMemory.Solve rivals,
            SolveRecorder recorder,
            WorkingWeights working,
            double cutoff) {
        while (recorder.rounds() < settings.get(SolverOptions.MAX_ITERATIONS)) {
            task.subproblem().problem().deadline().check();
            Optional<Proposal> cheapest = master.solve();
            Map<Row, Double> multipliers = master.objectiveProof();
            if (cheapest.isEmpty()) {
                rivals.keep(master);
                return recorder.infeasible(new InfeasibilityExplainer(masters, task).explain(check, master));
            }
            Proposal proposal = cheapest.get();
            recorder.noteBound(proposal.lowerBound(), master.proof());
            if (proposal.lowerBound() > cutoff) {
                rivals.keep(master);
                break;
            }
            List<Row> recalled = rivals.recall(check, proposal.weights());
            if (!recalled.isEmpty()) {
                master.add(recalled);
                continue;
            }
            Optional<Challenge> quick = check.quickChallenge(proposal.weights(), multipliers);
            List<Row> metAside = working.seekIfDue(proposal, master, quick.isPresent());
            if (working.areNear(proposal.lowerBound())) {
                rivals.keep(master);
                return recorder.withinGap(working.best().orElseThrow());
            }
            if (!metAside.isEmpty()) {
                master.add(metAside);
                continue;
            }
            working.best().ifPresent(best -> task.progress().showCosts(proposal.lowerBound(), best.cost()));
            Challenge challenge = quick.orElseGet(() -> check.challenge(proposal, multipliers));
            Round round = recorder.record(proposal, challenge);
            task.listener().accept(round);
            rivals.learn(proposal, multipliers, challenge);
            if (stopping.holds(round, proposal, challenge)) {
                rivals.keep(master);
                return recorder.solved(proposal, stopping.doubt(proposal, challenge, check), check);
            }
            master.add(rivals.rowsAfter(challenge, check, proposal.weights()));
        }
        return recorder.limit(LimitKind.ROUNDS, working.best().map(Proposal::weights));
    }

    private CheckedMaster openMaster(InverseTask task) {
        return masters.open(task.subproblem().problem(), task.sideRows().all(), task.tolerance());
    }

    private OptimalityCheck openCheck(InverseTask task, CheckedSubproblem subproblem, double share) {
        return new OptimalityCheck(subproblem, plan.formulation(), task.target(), share, task.tolerance());
    }

    private WorkingWeights workingWeights(InverseTask task, double share) {
        Problem problem = task.subproblem().problem();
        WorkingWeights.Tools tools = new WorkingWeights.Tools(
                () -> openMaster(task),
                () -> openCheck(task, task.subproblem(), share),
                () -> openCheck(task, subproblems.open(problem), share));
        return new WorkingWeights(tools, settings, problem.deadline());
    }

    private boolean willDo(Values weights, InverseTask task, double share) {
        if (settings.method() != Method.EXACT) {
            return false;
        }
        try {
            CheckedSubproblem subproblem = subproblems.open(task.clients(), Deadline.after(GRACE), line -> {});
            OptimalityCheck check = openCheck(task, subproblem, share);
            Challenge challenge = check.examine(weights);
            return check.withstands(challenge) && challenge.rival().isGlobal();
        } catch (LimitReachedException e) {
            return false;
        }
    }
}
