package org.invloc.core;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.spi.Ties;

/**
 * How closely rows must hold, as {@linkplain org.invloc.api.Row#violation violations}.
 *
 * @param aim the loop adds any row that is missed by more
 * @param enough an answer is optimal if it misses none by more, which leaves room for a master that cannot reach the aim
 */
record Tolerance(double aim, double enough) {
    private static final double AIM = 1e-10;
    private static final double ENOUGH = 1e-8;
    private static final double COARSEST = 1e-7;

    /** Clients that are close together and far from the origin have few digits left to tell directions by. */
    static Tolerance of(Clients clients, Site target) {
        double extent = clients.box().extent();
        double rounding =
                extent == 0 ? 0 : Math.min(COARSEST, Ties.of(clients, target).length() / extent);
        return new Tolerance(Math.max(AIM, rounding), Math.max(ENOUGH, rounding));
    }

    Tolerance atLeast(double violation) {
        return new Tolerance(Math.max(aim, violation), Math.max(enough, violation));
    }

    /** Returns the share of the target's score by which a rival may lead: a second test, behind the sharper rows. */
    double lead() {
        return 10 * enough;
    }
}
