package org.invloc.api.spi;

import org.invloc.api.Site;

/**
 * A subproblem's answer.
 *
 * @param <S> the kind of site
 */
public final class Rival<S extends Site> {
    private final S site;
    private final boolean global;

    private Rival(S site, boolean global) {
        this.site = site;
        this.global = global;
    }

    /**
     * Vouches that no site scores better than this one by more than one part in 10⁹. A search that proves no more than
     * such a share should not vouch under weights many thousand times today's, which can hide any lead.
     */
    public static <S extends Site> Rival<S> global(S site) {
        return new Rival<>(site, true);
    }

    /** Offers a site with no such proof. If the last rival is one of these, the result cannot be optimal. */
    public static <S extends Site> Rival<S> unproved(S site) {
        return new Rival<>(site, false);
    }

    /** Returns the site. */
    public S site() {
        return site;
    }

    /** Tells whether the site is proved best. */
    public boolean isGlobal() {
        return global;
    }
}
