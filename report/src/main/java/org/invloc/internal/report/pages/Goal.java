package org.invloc.internal.report.pages;

import org.invloc.api.Numbers;
import org.invloc.api.TradeOff;
import org.invloc.internal.report.content.Phrases;

/**
 * Words what is asked of a target: to be optimal, or near enough to it.
 *
 * @param within the share by which it may trail the best site
 * @param share how that share is spelled
 */
record Goal(double within, String share) {
    /** Rounds the share up, so that a sentence about it stays true. */
    Goal(double within) {
        this(within, Phrases.atMost(within));
    }

    /** Spells the share as the table of steps does, so that the reader finds its row. */
    static Goal of(TradeOff.Step step) {
        return new Goal(step.within(), Numbers.percent(step.within()));
    }

    String state() {
        return within > 0 ? "within " + share + " of the best" : "optimal";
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
