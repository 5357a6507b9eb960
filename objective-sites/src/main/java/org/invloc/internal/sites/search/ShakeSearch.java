package org.invloc.internal.sites.search;

import java.util.SplittableRandom;
import org.invloc.api.spi.Ties;
import org.invloc.internal.sites.relaxation.CostLists;

/**
 * Variable neighbourhood search: moves a few sites at random, lets swaps repair the set, and keeps the result unless it
 * is worse. With many sites and many ties a tree finds the best set late, and prunes little until it has.
 */
final class ShakeSearch {
    private static final int MOST_MOVED = 6;
    private static final int NODES_BEFORE_SHAKING = 4;
    private static final double SHAKES_PER_SITE = 0.25;

    private final CostLists lists;
    private final Incumbent incumbent;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] set = new int[0];
    private double value = Double.POSITIVE_INFINITY;
    private long nodes;
    private long shakes;

    ShakeSearch(CostLists lists, Incumbent incumbent) {
        this.lists = lists;
        this.incumbent = incumbent;
    }

    /** Notes a node. The longer a tree takes, the more shakes it is worth, but their share of the time falls. */
    void countNode() {
        double effort = SHAKES_PER_SITE * (Math.sqrt((double) ++nodes) - Math.sqrt(NODES_BEFORE_SHAKING));
        if (shakes >= effort * Math.max(1, set.length)) {
            return;
        }
        SwapSearch swaps = new SwapSearch(lists, incumbent.deadline());
        keepUnlessWorse(lists.quota().nearest(lists.choice().local(incumbent.set()), random));
        for (; shakes < effort * Math.max(1, set.length) && !incumbent.endsSearch(); shakes++) {
            incumbent.deadline().check();
            keepUnlessWorse(swaps.improved(shaken()));
            incumbent.offer(lists, set);
        }
    }

    private int[] shaken() {
        int[] trial = set.clone();
        boolean[] open = lists.quota().flags(trial);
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
        return trial;
    }

    private void keepUnlessWorse(int[] trial) {
        double trialValue = lists.value(trial);
        // Moving among sets that tie is what gets across a plateau.
        if (trialValue - Ties.rounding(trialValue) <= value) {
            set = trial;
            value = Math.min(value, trialValue);
        }
    }
}
