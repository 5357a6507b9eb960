package org.invloc.internal.core.loop;

import java.util.Optional;
import org.invloc.api.Round;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;
import org.invloc.internal.core.planning.Settings;

/** A method's rule for ending the loop. */
public interface Stopping {
    /** Returns the rule of the chosen method. */
    static Stopping of(Settings settings) {
        return switch (settings.method()) {
            case EXACT -> new ExactStopping();
            case PAPER -> new PaperStopping(settings.get(SolverOptions.STOP), settings.get(SolverOptions.EPSILON));
        };
    }

    /** Tells whether this round is the last. */
    boolean holds(Round round, Proposal proposal, Challenge challenge);

    /** Returns why the last round's weights are not proved optimal, unless they are. */
    Optional<Warning> doubt(Proposal proposal, Challenge challenge, OptimalityCheck check);
}
