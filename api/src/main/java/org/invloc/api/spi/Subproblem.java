package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.Detail;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * The forward problem of one solve, used on one thread. Weights are never negative, but any or all may be zero.
 *
 * @param <S> the kind of site
 */
@FunctionalInterface
public interface Subproblem<S extends Site> {
    /** Returns the best site. */
    Rival<S> best(Values weights);

    /**
     * Returns a site to which the target's {@linkplain Scoring#gap gap} exceeds the share, the more the better, or else a
     * best site, which may be the target. A site that leads by less is no answer, as it may hide one that leads by more.
     * The exact method calls this, since knowing the score to beat often saves most of the search.
     */
    default Rival<S> challenge(S target, Values weights, double share) {
        return best(weights);
    }

    /**
     * Does as {@link #challenge}, but may give the target as a best site once it knows that no gap exceeds the share. That
     * is asked where the best site is of no interest, and takes less proof.
     */
    default Rival<S> screen(S target, Values weights, double share) {
        return challenge(target, weights, share);
    }

    /**
     * Returns sites to which the target's gap exceeds the share, as far as a quick search finds any, the best first. It
     * proves nothing. The exact method asks this before each {@link #challenge}, which it spares if there are some.
     *
     * @param starts the rivals that hold the weights in place, near which others are likely; none if they are not known
     */
    default List<S> rivalsNear(List<S> starts, S target, Values weights, double share) {
        return List.of();
    }

    /** Returns what else it can find out about an answer of {@link #best}, such as that fewer sites would do. */
    default List<Detail> details(S best, Values weights) {
        return List.of();
    }
}
