package org.invloc.internal.sites.search;

import java.util.function.Predicate;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;

/** The best set that a search has found, and what it has proved of the others. */
public final class Incumbent {
    /**
     * The share of its value by which a set may beat one that is called best. It is a hundredth of what a proof of
     * optimality allows, and a thousand times the rounding of a bound.
     */
    private static final double ACCURACY = 1e-11;

    /** Swaps find most better sets early on. Later they are tried only on every so many offers. */
    private static final int EARLY_OFFERS = 50;

    private static final int OFFERS_BETWEEN_SWAPS = 8;

    private static final int NODES_BEFORE_SHAKING = 4;
    private static final double SHAKES_PER_SITE = 0.25;

    private final CostLists whole;
    private final ShakeSearch shaking;
    private final double admissible;
    private final Deadline deadline;
    private final Predicate<Incumbent> suffices;
    private final boolean integral;
    private int[] set;
    private double value;
    private double bound;
    private long nodes;
    private long offers;
    private long shakes;
    private boolean abandoned;

    /** Starts from a set. Only a set whose value is at most {@code admissible} is worth a search. */
    Incumbent(CostLists lists, int[] start, double admissible, Deadline deadline, Predicate<Incumbent> suffices) {
        this.admissible = admissible;
        this.deadline = deadline;
        this.suffices = suffices;
        whole = lists;
        shaking = new ShakeSearch(lists, start, deadline);
        integral = lists.isIntegral();
        set = lists.choice().original(start);
        value = lists.value(start);
    }

    /** Returns the best set, in the numbers of the unrestricted problem. */
    public int[] set() {
        return set.clone();
    }

    public double value() {
        return value;
    }

    /** Returns how much better than this one a set may still be. */
    public double gap() {
        return Math.max(0, value - bound);
    }

    /** Tells whether the search has shown that no admissible set is better. */
    public boolean isProved() {
        return bound >= cutoff();
    }

    public boolean isAdmissible() {
        return value <= admissible;
    }

    /** Returns how many nodes of the tree were solved. */
    public long nodes() {
        return nodes;
    }

    Deadline deadline() {
        return deadline;
    }

    /** Tells whether the search should unwind. Once true, it stays true. */
    boolean endsSearch() {
        abandoned = !isProved() && (abandoned || suffices.test(this));
        return abandoned || isProved();
    }

    /** Notes that the search has unwound, which is the proof unless it was abandoned. */
    void finish() {
        if (!abandoned) {
            raiseBound(goal());
        }
    }

    boolean isTimeForSwaps() {
        return offers < EARLY_OFFERS || offers % OFFERS_BETWEEN_SWAPS == 0;
    }

    /** Keeps a set of a restricted problem if it is better. */
    void offer(CostLists lists, int[] candidate) {
        offers++;
        keepIfBetter(lists, candidate);
    }

    private void keepIfBetter(CostLists lists, int[] candidate) {
        double candidateValue = lists.value(candidate);
        if (candidateValue < value) {
            value = candidateValue;
            set = lists.choice().original(candidate);
        }
    }

    /** Notes a bound on all sets that have not been ruled out by the cutoff. */
    void raiseBound(double proved) {
        bound = Math.max(bound, proved);
    }

    /** Notes a node. The longer a tree takes, the more shakes it is worth, but their share of the time falls. */
    void countNode() {
        nodes++;
        double due = SHAKES_PER_SITE * shaking.size() * (Math.sqrt((double) nodes) - Math.sqrt(NODES_BEFORE_SHAKING));
        if (shakes < due) {
            shaking.follow(whole.choice().local(set));
        }
        for (; shakes < due && !endsSearch(); shakes++) {
            deadline.check();
            keepIfBetter(whole, shaking.shake());
        }
    }

    /** Returns the value that a set must beat. */
    double goal() {
        return Math.min(value, admissible);
    }

    /** Returns how far a bound may fall short of the goal, and still rule out a better set. */
    double slack() {
        return ACCURACY * goal();
    }

    /** Returns the bound from which on a part of the search holds no better set. */
    double cutoff() {
        return goal() - (integral && isAdmissible() ? Math.max(slack(), 1 - slack()) : slack());
    }
}
