package org.invloc.api;

import java.util.List;

/**
 * For each candidate, how much worse the best set is if that site must do the opposite of what it does in it: close if
 * it is open, and open if it is closed. With {@link OpeningCosts}, that is how far the site's own cost may rise, or must
 * fall, before the decision turns.
 *
 * @param margins one for each candidate, in their order
 */
public record Margins(List<Margin> margins) {
    /** Copies the list. */
    public Margins {
        margins = List.copyOf(margins);
    }

    /** What is known of one candidate. */
    public sealed interface Margin {}

    /**
     * A margin that was found.
     *
     * @param amount how much worse the score is, in its own unit; never negative
     * @param set the best set in which the site does the opposite
     */
    public record Found(double amount, SiteSet set) implements Margin {}

    /** The site cannot do the opposite: no such set obeys the rules and serves the clients. */
    public record Impossible() implements Margin {}

    /** The search did not end with a proof, as at the time limit. */
    public record Unknown() implements Margin {}

    /** Tells whether no margin is {@link Unknown}. */
    public boolean areComplete() {
        return margins.stream().noneMatch(Unknown.class::isInstance);
    }
}
