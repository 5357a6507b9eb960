package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.BoundProof;
import org.invloc.api.Detail;
import org.invloc.api.LimitKind;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;
import org.invloc.internal.core.planning.Plan;

/** Keeps the rounds and the lower bound of one solve, and writes its result. */
final class SolveRecorder {
    private final InverseTask task;
    private final Provenance provenance;
    private final Result.Builder result;
    private final List<Detail> targetDetails;
    private final List<Round> trace = new ArrayList<>();
    private ProvedBound bound = ProvedBound.ZERO;

    SolveRecorder(Plan plan, InverseTask task, double share) {
        this.task = task;
        provenance = plan.provenance();
        targetDetails = task.subproblem().details(task.target());
        result =
                plan.startResult(task.target(), task.sideRows().groups(), share).details(targetDetails);
    }

    int rounds() {
        return trace.size();
    }

    /** Notes a bound at once, as a limit may strike before the round ends. */
    void noteBound(double value, Map<Row, Double> multipliers) {
        if (value > 0 && value >= bound.value()) {
            bound = ProvedBound.of(value, provenance.cost(), multipliers);
        }
    }

    void noteBoundAtLimit(double value) {
        if (value > bound.value()) {
            bound = ProvedBound.onTrust(value, "The master was stopped before it gave its multipliers.");
        }
    }

    Round record(Proposal proposal, Challenge challenge) {
        Site rival = challenge.rival().site();
        double moved = trace.isEmpty()
                ? 0
                : task.subproblem().separation(trace.get(rounds() - 1).rival(), rival);
        Round round = Round.of(rounds() + 1, rival, proposal.cost())
                .withChanges(proposal.change(), moved)
                .withGap(challenge.gap());
        trace.add(round);
        return round;
    }

    Result solved(Proposal proposal, Optional<Warning> doubt, OptimalityCheck check) {
        Values weights = proposal.weights();
        endWith(weights, proposal.cost());
        if (doubt.isPresent()) {
            return result.warn(doubt.get()).approximate(weights, proposal.cost());
        }
        List<Detail> details = new ArrayList<>(targetDetails);
        details.addAll(check.details(weights));
        return result.details(details).optimal(weights, proposal.cost());
    }

    Result withinGap(Proposal working) {
        Warning doubt = new Warning(
                "within-gap",
                "The change does what was asked, and none that does costs less than " + Numbers.brief(bound.value(), 10)
                        + ". Leave out `gap` for the cheapest.");
        endWith(working.weights(), working.cost());
        return result.warn(doubt).approximate(working.weights(), working.cost());
    }

    Result infeasible(String explanation) {
        BoundProof none = new BoundProof.Absent("Nothing allowed does what was asked, so there is no cost to prove.");
        return result.trace(trace).lowerBound(bound.value(), none).infeasible(explanation);
    }

    Result limit(LimitKind kind, Optional<Values> found) {
        if (found.isEmpty()) {
            return result.trace(trace).lowerBound(bound.value(), bound.proof()).limit(kind);
        }
        Values weights = found.get();
        double cost = provenance.cost().total(task.clients(), weights);
        endWith(weights, cost);
        return result.limit(kind, weights, cost);
    }

    private void endWith(Values weights, double cost) {
        result.trace(trace).lowerBound(Math.min(bound.value(), cost), bound.proof());
        if (task.subproblem().allSitesTie(weights)) {
            result.warn(WeightWarnings.ALL_ZERO);
        }
        WeightWarnings.ifExtreme(task.subproblem(), weights, provenance).ifPresent(result::warn);
    }
}
