package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Site;

/**
 * A provider that finds the best site under given weights.
 *
 * @param <S> the kind of site
 */
public interface SubproblemSolver<S extends Site> extends Provider {
    /** Returns the kind of site. It is offered only objectives of the same kind. */
    Class<S> siteType();

    /** Tells whether it solves this objective under this metric. */
    Support supports(Setup setup);

    /** Prepares for one solve, in which only the weights will vary. */
    Subproblem<S> open(Problem problem, Scoring<S> scoring);

    /**
     * Prepares to assess a target's {@link org.invloc.api.Risk}, if it can. The objective must be a weighted sum.
     */
    default Optional<DriftSearch<S>> openDrift(Problem problem, S target) {
        return Optional.empty();
    }
}
