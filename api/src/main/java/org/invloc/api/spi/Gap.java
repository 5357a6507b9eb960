package org.invloc.api.spi;

/**
 * How near to its bound an answer must be proved, before a search may stop.
 *
 * @param share of the answer's value or of the bound, whichever is smaller
 */
public record Gap(double share) {
    /** Only a proof ends the search. */
    public static final Gap NONE = new Gap(0);

    /** Returns how far a bound may lie to either side of a value, and meet the gap in spite of rounding. */
    public double room(double value) {
        return 0.999 * share / (1 + share) * Math.abs(value);
    }

    /** Tells whether a search may stop at this value and bound, both in the user's terms. Never under {@link #NONE}. */
    public boolean isMet(double value, double bound) {
        return share > 0
                && Double.isFinite(value)
                && Math.abs(value - bound) <= share * Math.min(Math.abs(value), Math.abs(bound));
    }
}
