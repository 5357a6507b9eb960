package org.invloc.internal.sites.search;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;

/** The best set that a search has found, and what it has proved of the others. */
public final class Incumbent {
    /** Knows what sets really cost, where the lists that are searched may charge less. */
    public interface Appraiser {
        /** Takes every list at its word. */
        Appraiser TRUSTING = new Appraiser() {
            @Override
            public double value(int[] set, double listed) {
                return listed;
            }

            @Override
            public boolean needsLongerLists() {
                return false;
            }
        };

        /** Returns the value of a set in the first problem's numbers, which is infinite if it is not admissible. */
        double value(int[] set, double listed);

        /** Tells whether the lists made a set look better than it is, so that no search on them can end in a proof. */
        boolean needsLongerLists();
    }

    /**
     * The share of its value by which a set may beat one that is called best. It is a hundredth of what a proof of
     * optimality allows, and a thousand times the rounding of a bound.
     */
    private static final double ACCURACY = 1e-11;

    /** By how many times its slack a bound must pass a whole number. One that adds up parts has the slack of each. */
    private static final double WHOLE_MARGIN = 200;

    /** Swaps find most better sets early on. Later they are tried only on every so many offers. */
    private static final int EARLY_OFFERS = 50;

    private static final int OFFERS_BETWEEN_SWAPS = 8;

    private static final int MOST_MET = 32;

    private final NavigableMap<Double, int[]> met = new TreeMap<>();
    private final Appraiser appraiser;
    private final Deadline deadline;
    private final Predicate<Incumbent> suffices;
    private int[] set = new int[0];
    private double value = Double.POSITIVE_INFINITY;
    private double ceiling = Double.MAX_VALUE;
    private double enough = Double.POSITIVE_INFINITY;
    private boolean integral;
    private double bound;
    private long nodes;
    private long offers;
    private boolean abandoned;

    /** Starts without a set. {@code suffices} is asked often whether the search may end without a proof. */
    public Incumbent(Appraiser appraiser, Deadline deadline, Predicate<Incumbent> suffices) {
        this.appraiser = appraiser;
        this.deadline = deadline;
        this.suffices = suffices;
    }

    /**
     * Says what holds for the lists that are searched next.
     *
     * @param newCeiling a value that a set must beat to be of use, as long as there is none
     * @param wholeValues whether the lists give every set a whole number, so that a bound may be rounded up
     */
    public void expect(double newCeiling, boolean wholeValues) {
        ceiling = newCeiling;
        integral = wholeValues;
    }

    /** Lets the search pass over all sets from this value on, and end once it has shown that none is below. */
    public void settleFor(double newEnough) {
        enough = Math.min(enough, newEnough);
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
        return bound >= goal() - slack();
    }

    /** Tells whether there is a set. */
    public boolean isAdmissible() {
        return value < Double.POSITIVE_INFINITY;
    }

    /** Returns how many nodes of trees were solved. */
    public long nodes() {
        return nodes;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Tells whether the whole search is over. Once true, it stays true. */
    public boolean isDone() {
        abandoned = !isProved() && (abandoned || suffices.test(this) || bound >= enough);
        return abandoned || isProved();
    }

    /** Tells whether the search on the present lists should unwind. */
    public boolean endsSearch() {
        return isDone() || appraiser.needsLongerLists();
    }

    /** Notes that a search of all sets has unwound, which is the proof unless it was cut short. */
    public void finish() {
        if (!abandoned && !appraiser.needsLongerLists()) {
            raiseBound(goal());
        }
    }

    boolean isTimeForSwaps() {
        return offers < EARLY_OFFERS || offers % OFFERS_BETWEEN_SWAPS == 0;
    }

    /** Keeps a set of a restricted problem if it is better. */
    public void offer(CostLists lists, int[] candidate) {
        offers++;
        double listed = lists.value(candidate);
        if (listed >= goal() && met.size() == MOST_MET && listed >= met.lastKey()) {
            return;
        }
        int[] original = lists.choice().original(candidate);
        met.put(listed, original);
        if (met.size() > MOST_MET) {
            met.pollLastEntry();
        }
        double real = listed < goal() ? appraiser.value(original, listed) : value;
        if (real < value) {
            value = real;
            set = original;
        }
    }

    /** Returns the sets that looked best of those that were offered, best first. Some may strand a client. */
    public List<int[]> setsMet() {
        return met.values().stream().map(int[]::clone).toList();
    }

    /** Notes a bound on all sets that have not been ruled out by the cutoff. */
    public void raiseBound(double proved) {
        double whole = integral ? Math.ceil(proved - WHOLE_MARGIN * slack() / 2) : proved;
        bound = Math.max(bound, Math.min(Math.min(goal(), enough), Math.max(proved, whole)));
    }

    /** Notes nodes that were solved. */
    public void countNodes(long more) {
        nodes += more;
    }

    /** Returns the value that a set must beat. */
    public double goal() {
        return isAdmissible() ? value : ceiling;
    }

    /** Returns how far a bound may fall short of the goal, and still rule out a better set. */
    public double slack() {
        return ACCURACY * goal();
    }

    /** Returns the bound from which on a part of the search holds no better set. */
    public double cutoff() {
        double strict = goal() - slack();
        return Math.min(enough, integral ? Math.min(strict, Math.ceil(strict) - 1 + WHOLE_MARGIN * slack()) : strict);
    }
}
