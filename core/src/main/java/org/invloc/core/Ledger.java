package org.invloc.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.LimitKind;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;

/** Keeps the rounds and the lower bound of one solve, and writes its result. */
final class Ledger {
    private final Result.Builder result;
    private final List<Round> trace = new ArrayList<>();
    private double lowerBound;

    Ledger(Plan plan, Site target) {
        result = Result.builder(target, plan.provenance());
        plan.warnings().forEach(result::warn);
    }

    int rounds() {
        return trace.size();
    }

    /** Notes the bound at once, as a limit may strike before the round ends. */
    void noteBound(Proposal proposal) {
        lowerBound = Math.max(lowerBound, proposal.lowerBound());
    }

    Round record(Proposal proposal, Challenge challenge, Judge judge) {
        Site rival = challenge.rival().site();
        double moved = trace.isEmpty()
                ? 0
                : judge.contest().separation(trace.get(rounds() - 1).rival(), rival);
        Round round = Round.of(rounds() + 1, rival, proposal.cost())
                .withChanges(proposal.change(), moved)
                .withGap(challenge.gap());
        trace.add(round);
        return round;
    }

    Result solved(Proposal proposal, Optional<Warning> doubt, Judge judge) {
        Values weights = proposal.weights();
        result.trace(trace).lowerBound(Math.min(lowerBound, proposal.cost()));
        Warnings.ifAllZero(weights).ifPresent(result::warn);
        if (doubt.isPresent()) {
            return result.warn(doubt.get()).approximate(weights, proposal.cost());
        }
        return result.details(judge.details(weights)).optimal(weights, proposal.cost());
    }

    Result infeasible(String explanation) {
        return result.trace(trace).lowerBound(lowerBound).infeasible(explanation);
    }

    Result limit(LimitKind kind) {
        return result.trace(trace).lowerBound(lowerBound).limit(kind);
    }
}
