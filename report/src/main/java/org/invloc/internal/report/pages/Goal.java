package org.invloc.internal.report.pages;

import org.invloc.internal.report.content.Phrases;

/**
 * Words what is asked of a target: to be optimal, or near enough to it.
 *
 * @param within the share by which it may trail the best site
 */
record Goal(double within) {
    String state() {
        return within > 0 ? "within " + Phrases.atMost(within) + " of the best" : "optimal";
    }

    String verb() {
        return within > 0 ? "bring" : "make";
    }

    /** Returns "made optimal", or "brought within 2% of the best". */
    String reached() {
        return (within > 0 ? "brought " : "made ") + state();
    }

    /** Returns "make (3, 5) optimal". */
    String make(String target) {
        return verb() + " " + target + " " + state();
    }

    String makes(String target) {
        return verb() + "s " + target + " " + state();
    }

    String making(String target) {
        return (within > 0 ? "bringing " : "making ") + target + " " + state();
    }
}
