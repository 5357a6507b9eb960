package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.Detail;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * An objective's function f for one set of clients.
 *
 * @param <S> the kind of site
 */
@FunctionalInterface
public interface Scoring<S extends Site> {
    /** Returns f(site, weights), where less is better. */
    double score(S site, Values weights);

    /** Returns the score in the user's terms, which for a covering is the weight covered rather than missed. */
    default Score describe(S site, Values weights) {
        return new Score("score", score(site, weights));
    }

    /** Tells whether a part of the score does not depend on the weights, so that sites differ even if all are zero. */
    default boolean hasConstant() {
        return false;
    }

    /**
     * Returns how far apart two sites are, which is zero only if they are the same. By default it is the Euclidean distance
     * of their coordinates, or one for different sites that have none.
     */
    default double separation(S one, S other) {
        Values from = one.coordinates();
        Values to = other.coordinates();
        double separation = from.size() == 0 && !one.equals(other) ? 1 : 0;
        for (int i = 0; i < from.size(); i++) {
            separation = Math.hypot(separation, to.get(i) - from.get(i));
        }
        return separation;
    }

    /**
     * Returns the least share s such that the target is within s of a rival: zero if it is no worse, and infinite if no
     * share will do. By default that is the least s with f(target) ≤ f(rival) + s·abs(f(rival)).
     */
    default double gap(S target, S rival, Values weights) {
        double best = score(rival, weights);
        double lead = score(target, weights) - best;
        return lead <= 0 ? 0 : lead / Math.abs(best);
    }

    /** Returns what can be told of a site whatever the weights, such as whom it serves. */
    default List<Detail> details(S site) {
        return List.of();
    }
}
