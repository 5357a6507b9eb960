package org.invloc.internal.core.loop;

import java.util.Optional;
import org.invloc.api.Round;
import org.invloc.api.Warning;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;

/** Stops when the weights satisfy the rival's rows, or the master can do no better. */
final class ExactStopping implements Stopping {
    @Override
    public boolean holds(Round round, Proposal proposal, Challenge challenge) {
        boolean stalled = (round.number() > 1 && proposal.change() == 0) || challenge.gap() <= 2 * proposal.residual();
        return challenge.violatedRows().isEmpty() || stalled;
    }

    @Override
    public Optional<Warning> doubt(Proposal proposal, Challenge challenge, OptimalityCheck check) {
        return check.doubt(proposal, challenge);
    }
}
