package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.jspecify.annotations.Nullable;

/**
 * A subproblem's answer.
 *
 * @param <S> the kind of site
 */
public final class Rival<S extends Site> {
    private final S site;
    private final boolean global;
    private final @Nullable Score bound;
    private final boolean stopped;

    private Rival(S site, boolean global, @Nullable Score bound, boolean stopped) {
        this.stopped = stopped;
        this.site = site;
        this.global = global;
        this.bound = bound;
    }

    /**
     * Vouches that no site scores better than this one by more than one part in 10⁹. A search that proves no more than
     * such a share should not vouch under weights many thousand times today's, which can hide any lead.
     */
    public static <S extends Site> Rival<S> global(S site) {
        return new Rival<>(site, true, null, false);
    }

    /** Offers a site with no such proof. If the last rival is one of these, the result cannot be optimal. */
    public static <S extends Site> Rival<S> unproved(S site) {
        return new Rival<>(site, false, null, false);
    }

    /** Offers the best site found when the deadline passed, and a score in the user's terms that no site can better. */
    public static <S extends Site> Rival<S> stopped(S site, Score bound) {
        return new Rival<>(site, false, bound, true);
    }

    /** Offers a site that is within the {@linkplain Problem#gap allowed gap} of a score that no site can better. */
    public static <S extends Site> Rival<S> near(S site, Score bound) {
        return new Rival<>(site, false, bound, false);
    }

    /** Tells whether the deadline ended the search. */
    public boolean isStopped() {
        return stopped;
    }

    /** Returns the site. */
    public S site() {
        return site;
    }

    /** Tells whether the site is proved best. */
    public boolean isGlobal() {
        return global;
    }

    /** Returns the score that no site can better, if the search was {@link #stopped} or came {@link #near}. */
    public Optional<Score> bound() {
        return Optional.ofNullable(bound);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return site + (global ? ", proved best" : ", not proved best");
    }
}
