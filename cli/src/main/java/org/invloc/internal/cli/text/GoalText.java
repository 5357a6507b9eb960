package org.invloc.internal.cli.text;

import org.invloc.api.Clients;
import org.invloc.api.Site;

/** What is asked for a target, in words: to be optimal, or within a share of the best. */
final class GoalText {
    private final Site target;
    private final double share;
    private final Clients clients;

    GoalText(Site target, double share, Clients clients) {
        this.target = target;
        this.share = share;
        this.clients = clients;
    }

    /** Returns the target's name. */
    String target() {
        return SiteText.name(target, clients);
    }

    /** Returns "optimal" or "within 2% of the best site". */
    String state() {
        return share == 0
                ? "optimal"
                : "within " + NumberText.percentKept(share) + " of the best " + SiteText.noun(target);
    }

    /** Chooses between a form of "make" and the same form of "bring". */
    String verb(String make, String bring) {
        return share == 0 ? make : bring;
    }

    /** Returns "make TARGET optimal" or "bring TARGET within 2% of the best site", with the verb in the given form. */
    String aim(String make, String bring) {
        return verb(make, bring) + " " + target() + " " + state();
    }
}
