package org.invloc.internal.document.words;

import org.invloc.api.Site;

/**
 * What is asked of a target: to be optimal, or near enough to it.
 *
 * @param target its name
 * @param noun "site" or "set"
 * @param within the share by which it may trail the best
 */
public record Goal(String target, String noun, double within) {
    public static Goal of(Site target, double within, SiteNames names) {
        return new Goal(names.target(target), SiteNames.noun(target), within);
    }

    /** Returns the same target's goal for another share. */
    public Goal at(double share) {
        return new Goal(target, noun, share);
    }

    /** Returns "optimal", or "within 2% of the best site". */
    public String state() {
        return within > 0 ? "within " + Amounts.shareAsLimit(within) + " of the best " + noun : "optimal";
    }

    /** Returns "made optimal", or "brought within 2% of the best site". */
    public String made() {
        return (within > 0 ? "brought " : "made ") + state();
    }

    /** Returns "make (3, 5) optimal", or "bring (3, 5) within 2% of the best site". */
    public String make() {
        return clause("make", "bring");
    }

    public String makes() {
        return clause("makes", "brings");
    }

    public String making() {
        return clause("making", "bringing");
    }

    private String clause(String make, String bring) {
        return (within > 0 ? bring : make) + " " + target + " " + state();
    }
}
