package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.invloc.api.spi.Deadline;

/** The useful choices for some light items, by the room that they leave on one side. */
final class EndingList {
    private final KnapsackCore core;
    private final int side;
    private final List<Item> items = new ArrayList<>();

    /** Each starts from no room, so its room is minus its load. */
    private List<PartialChoice> endings;

    /**
     * Takes in candidates from the last, for as long as there are no more than so many endings.
     *
     * @param side its place among the knapsack's sides
     */
    EndingList(KnapsackCore core, int side, List<Item> candidates, int most, Deadline deadline) {
        this.core = core;
        this.side = side;
        endings = new ArrayList<>(
                List.of(new PartialChoice(new long[core.knapsack().sideCount()], 0)));
        for (int k = candidates.size() - 1; k >= 0 && !deadline.hasPassed(); k--) {
            List<PartialChoice> longer = extended(candidates.get(k));
            if (longer.size() > most) {
                break;
            }
            endings = longer;
            items.add(candidates.get(k));
        }
        endings.sort(Comparator.comparingLong(ending -> ending.room[side]));
    }

    private List<PartialChoice> extended(Item item) {
        List<PartialChoice> longer = new ArrayList<>();
        for (Step step : core.steps(item)) {
            for (PartialChoice ending : endings) {
                if (core.isWorthTaking(ending, step)) {
                    longer.add(ending.with(core.knapsack(), step));
                }
            }
        }
        return PartialChoice.undominated(longer, side);
    }

    int side() {
        return side;
    }

    List<Item> items() {
        return items;
    }

    /** Returns the ending that leaves the most room on its side. */
    PartialChoice lightest() {
        return endings.get(endings.size() - 1);
    }

    /** Returns the endings that fit into this much room on its side, the one that fills it best first. */
    List<PartialChoice> fitting(long room) {
        int low = 0;
        int high = endings.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (room + endings.get(middle).room[side] < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return endings.subList(low, endings.size());
    }
}
