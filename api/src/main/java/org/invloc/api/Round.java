package org.invloc.api;

/** One round of the loop: the master's weights, and the rival that the subproblem found under them. */
public final class Round {
    private final int number;
    private final Site rival;
    private final double cost;
    private final double weightChange;
    private final double siteChange;
    private final double gap;

    private Round(int number, Site rival, double cost, double weightChange, double siteChange, double gap) {
        this.number = number;
        this.rival = rival;
        this.cost = cost;
        this.weightChange = weightChange;
        this.siteChange = siteChange;
        this.gap = gap;
    }

    /** Starts a round with no changes and no gap. The solver does this; embedders need it only in a test. */
    public static Round of(int number, Site rival, double cost) {
        return new Round(number, rival, cost, 0, 0, 0);
    }

    /** Returns this round with another Δw and Δx. */
    public Round withChanges(double weightChange, double siteChange) {
        return new Round(number, rival, cost, weightChange, siteChange, gap);
    }

    /** Returns this round with another gap. */
    public Round withGap(double gap) {
        return new Round(number, rival, cost, weightChange, siteChange, gap);
    }

    /** Returns which round this is, counted from one. */
    public int number() {
        return number;
    }

    /** Returns the site that challenged the target under this round's weights. */
    public Site rival() {
        return rival;
    }

    /** Returns the cost of this round's weights, a lower bound on the answer. */
    public double cost() {
        return cost;
    }

    /** Returns Δw: the Euclidean distance from the last round's weights, or at first from today's. */
    public double weightChange() {
        return weightChange;
    }

    /** Returns Δx: how far the rival is from the last round's, or zero at first. */
    public double siteChange() {
        return siteChange;
    }

    /** Returns the worst {@linkplain Row#violation violation} among the rows that this round found. */
    public double gap() {
        return gap;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return "round " + number + ": cost " + Numbers.brief(cost) + ", rival " + rival + ", gap "
                + Numbers.brief(gap, 2);
    }
}
