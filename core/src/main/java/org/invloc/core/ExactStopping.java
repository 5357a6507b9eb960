package org.invloc.core;

import java.util.Optional;
import org.invloc.api.Numbers;
import org.invloc.api.Round;
import org.invloc.api.Warning;

/** Stops when the weights satisfy the rival's rows, or the master can do no better. */
final class ExactStopping implements Stopping {
    /** The share of the cost by which the lower bound may fall short of it. */
    private static final double COST_GAP = 1e-7;

    @Override
    public boolean holds(Round round, Proposal proposal, Challenge challenge) {
        boolean stalled = (round.number() > 1 && proposal.change() == 0) || challenge.gap() <= 2 * proposal.residual();
        return challenge.violatedRows().isEmpty() || stalled;
    }

    @Override
    public Optional<Warning> doubt(Proposal proposal, Challenge challenge) {
        double gap = Math.max(challenge.gap(), proposal.residual());
        if (gap > challenge.tolerance().enough()) {
            return Optional.of(new Warning(
                    "stalled",
                    "The loop stalled with a row missed by " + Numbers.brief(gap, 2)
                            + " of its size, so the true cost may be higher. Try another master."));
        }
        if (challenge.wins()) {
            return Optional.of(new Warning(
                    "stalled",
                    "The objective gave no further row, yet "
                            + challenge.rival().site() + " still beats the target, so the true cost may be higher."));
        }
        if (!challenge.rival().isGlobal()) {
            return Optional.of(Warnings.NOT_GLOBAL);
        }
        if (proposal.cost() - proposal.lowerBound() > COST_GAP * proposal.cost()) {
            return Optional.of(new Warning(
                    "cost-not-proved",
                    "The weights make the target optimal, but the master" + " proved only that none cost less than "
                            + Numbers.brief(proposal.lowerBound(), 10) + "."));
        }
        return Optional.empty();
    }
}
