package org.invloc.api.spi;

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

    /** Returns how far apart two sites are. By default it is the Euclidean distance of their coordinates. */
    default double separation(S one, S other) {
        Values from = one.coordinates();
        Values to = other.coordinates();
        double separation = 0;
        for (int i = 0; i < from.size(); i++) {
            separation = Math.hypot(separation, to.get(i) - from.get(i));
        }
        return separation;
    }
}
