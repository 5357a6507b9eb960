package org.invloc.api;

/** How the target stands against the best site under today's weights. Immutable and thread-safe. */
public final class Standing {
    private final Location best;
    private final Score targetScore;
    private final double gap;

    private Standing(Location best, Score targetScore, double gap) {
        this.best = best;
        this.targetScore = targetScore;
        this.gap = gap;
    }

    /** Describes a standing. The solver does this; embedders need it only in a test. */
    public static Standing of(Location best, Score targetScore, double gap) {
        return new Standing(best, targetScore, gap);
    }

    /** Returns the best site with its score. Unless its status is optimal, the true gap may be wider. */
    public Location best() {
        return best;
    }

    /** Returns what the target scores. */
    public Score targetScore() {
        return targetScore;
    }

    /**
     * Returns the share by which the target trails the best site, so that 0.04 is 4% worse. It is infinite if no share
     * is wide enough, as when the best site scores zero or the target covers nobody.
     */
    public double gap() {
        return gap;
    }

    @Override
    public String toString() {
        return Numbers.percent(gap) + " behind " + best.site();
    }
}
