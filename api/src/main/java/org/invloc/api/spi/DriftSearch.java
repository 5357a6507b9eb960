package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Site;

/**
 * Finds the rival that threatens one target most when the weights drift. It is used on one thread, and asked a few
 * times for each figure of a {@link org.invloc.api.Risk}.
 *
 * @param <S> the kind of site
 */
public interface DriftSearch<S extends Site> {
    /**
     * Returns the search for terms that are one for a client missed and zero for one covered, where a share is of the
     * weight that the target covers. That is the forward problem, with the target's clients at their least weight and
     * the others at their greatest.
     */
    static <S extends Site> DriftSearch<S> ofCover(Terms<S> missed, Subproblem<S> forward) {
        return new CoverDrift<>(missed, forward);
    }

    /**
     * Returns the objective's terms. None is negative, and the ratio of two sites' {@linkplain Scoring#describe scores}
     * is one plus their {@linkplain Scoring#gap gap}.
     */
    Terms<S> terms();

    /**
     * Returns a site whose {@linkplain BentSum#excess excess} is positive, the more the better, with no need of a proof.
     * If there is none, it returns any site as {@linkplain Rival#global global}. When the deadline passes it may return a
     * site as {@linkplain Rival#stopped stopped}, with a bound on every site's excess.
     *
     * @param sum the target, the drift and the share
     * @param start the worst rival that is known, or the target. Its excess is not positive, but often very nearly so
     */
    Rival<S> worst(BentSum<S> sum, S start);

    /**
     * Returns when a small step from an optimal target begins to help, if sites can lie as near to it as one likes. That
     * drift is only the limit of such rivals', which {@link #worst} would approach ever more slowly.
     */
    default Optional<FirstStep<S>> firstStep() {
        return Optional.empty();
    }

    /**
     * The step from the target that needs the least drift.
     *
     * @param <S> the kind of site
     * @param drift the drift beyond which it helps, which may be infinite
     * @param rival a site right beside the target, in the step's direction
     */
    record FirstStep<S extends Site>(double drift, S rival) {}
}
