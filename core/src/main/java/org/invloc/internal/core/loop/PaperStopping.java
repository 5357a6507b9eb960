package org.invloc.internal.core.loop;

import java.util.Optional;
import java.util.Set;
import org.invloc.api.Round;
import org.invloc.api.StoppingRule;
import org.invloc.api.Warning;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;

/** Stops by the paper's rules, which prove nothing unless today's weights were good already. */
final class PaperStopping implements Stopping {
    private final Stopping exact = new ExactStopping();
    private final Set<StoppingRule> rules;
    private final double epsilon;

    PaperStopping(Set<StoppingRule> rules, double epsilon) {
        this.rules = rules;
        this.epsilon = epsilon;
    }

    @Override
    public boolean holds(Round round, Proposal proposal, Challenge challenge) {
        return exact.holds(round, proposal, challenge)
                || rules.stream().anyMatch(rule -> switch (rule) {
                    case WEIGHTS -> round.number() > 1 && round.weightChange() <= epsilon;
                    case SITE -> round.number() > 1 && round.siteChange() <= epsilon;
                    case SCORE -> challenge.lead() <= epsilon;
                    case TARGET -> challenge.separation() <= epsilon;
                });
    }

    @Override
    public Optional<Warning> doubt(Proposal proposal, Challenge challenge, OptimalityCheck check) {
        if (proposal.isToday() && check.doubt(proposal, challenge).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "paper-method",
                "The paper's method stops without a proof: its cost is a lower"
                        + " bound, and its weights may not yet make the target optimal. Use `method exact` for both."));
    }
}
