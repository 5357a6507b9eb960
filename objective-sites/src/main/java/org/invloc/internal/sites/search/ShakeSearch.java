package org.invloc.internal.sites.search;

import java.util.SplittableRandom;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Ties;
import org.invloc.internal.sites.relaxation.CostLists;

/**
 * Variable neighbourhood search: moves a few sites at random, lets swaps repair the set, and keeps the result unless it
 * is worse. With many sites and many ties a tree finds the best set late, and prunes little until it has.
 */
final class ShakeSearch {
    private static final int MOST_MOVED = 6;

    private final CostLists lists;
    private final SwapSearch swaps;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] set;
    private double value;

    ShakeSearch(CostLists lists, int[] start, Deadline deadline) {
        this.lists = lists;
        swaps = new SwapSearch(lists, deadline);
        set = start;
        value = lists.value(start);
    }

    /** Goes on from this set if it is better. */
    void follow(int[] other) {
        double otherValue = lists.value(other);
        if (otherValue < value) {
            set = other;
            value = otherValue;
        }
    }

    /** Returns how many sites there are to move. */
    int size() {
        return set.length;
    }

    /** Tries one shake, and returns the best set so far. */
    int[] shake() {
        int[] trial = set.clone();
        boolean[] open = lists.flags(trial);
        for (int moved = random.nextInt(MOST_MOVED); moved >= 0 && trial.length > 0; moved--) {
            int place = random.nextInt(trial.length);
            int site = random.nextInt(open.length);
            int closing = trial[place];
            trial[place] = site;
            if (open[site] || lists.quota().spare(trial) < 0) {
                trial[place] = closing;
            } else {
                open[closing] = false;
                open[site] = true;
            }
        }
        trial = swaps.improved(trial);
        double trialValue = lists.value(trial);
        // Moving among sets that tie is what gets across a plateau.
        if (trialValue <= value + Ties.rounding(value)) {
            set = trial;
            value = Math.min(value, trialValue);
        }
        return set;
    }
}
