package org.invloc.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;

/**
 * Fathali's Algorithm A1, for every objective and both methods.
 *
 * <p>The master gives the cheapest weights under the rows so far, and the subproblem the best site under those weights.
 * That rival gives new rows, until it no longer beats the target. Every master's cost is a lower bound on the answer.
 */
final class RowGeneration {
    private final Settings settings;
    private final Plan plan;
    private final Stopping stopping;

    RowGeneration(Settings settings, Plan plan, Stopping stopping) {
        this.settings = settings;
        this.plan = plan;
        this.stopping = stopping;
    }

    Result solve(SolveRequest request, Deadline deadline) {
        Clients clients = request.clients();
        List<LinearRow> sideRows = sideRows(clients, request.rows());
        return run(plan.problem(clients, deadline), request.target(), sideRows, request.listener());
    }

    Result run(Problem problem, Site target, List<LinearRow> sideRows, Consumer<Round> listener) {
        plan.checkSite(target, problem.clients());
        Ledger ledger = new Ledger(plan, target);
        Tolerance tolerance = Tolerance.of(problem.clients(), target);
        try (CheckedMaster master = new CheckedMaster(plan, problem, tolerance)) {
            problem.deadline().check();
            Judge judge = new Judge(plan, plan.formulation(), problem, target, tolerance);
            master.add(sideRows);
            master.add(judge.firstRows());
            while (ledger.rounds() < settings.maxIterations()) {
                problem.deadline().check();
                Optional<Proposal> cheapest = master.solve();
                if (cheapest.isEmpty()) {
                    return ledger.infeasible(
                            new Infeasibility(plan, problem, tolerance, sideRows).explain(judge, master.proof()));
                }
                Proposal proposal = cheapest.get();
                ledger.noteBound(proposal);
                Challenge challenge = judge.challenge(proposal.weights());
                Round round = ledger.record(proposal, challenge, judge);
                listener.accept(round);
                if (stopping.holds(round, proposal, challenge)) {
                    return ledger.solved(proposal, stopping.doubt(proposal, challenge), judge);
                }
                master.add(challenge.violatedRows());
            }
            return ledger.limit(LimitKind.ROUNDS);
        } catch (LimitReachedException e) {
            return ledger.limit(e.kind());
        }
    }

    /** Returns the rows that hold for every target. Whether they bound the weights is the master's to find out. */
    List<LinearRow> sideRows(Clients clients, List<LinearRow> ownRows) {
        List<LinearRow> rows = settings.sideRows(clients, ownRows);
        if (settings.cost() == ChangeCost.HAMMING && rows.isEmpty()) {
            refuseUnlimitedIncreases(clients);
        }
        return rows;
    }

    private static void refuseUnlimitedIncreases(Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            if (clients.maxIncrease(i) == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException("A hamming cost needs a limit on every increase, but client \""
                        + clients.id(i) + "\" has none. Set one with --max-increase, or use --keep-total.");
            }
        }
    }
}
