package org.invloc.core;

import java.util.Optional;
import org.invloc.api.Round;
import org.invloc.api.Warning;

/** A method's rule for ending the loop. */
interface Stopping {
    /** Tells whether this round is the last. */
    boolean holds(Round round, Proposal proposal, Challenge challenge);

    /** Returns why the last round's weights are not proved optimal, unless they are. */
    Optional<Warning> doubt(Proposal proposal, Challenge challenge);
}
