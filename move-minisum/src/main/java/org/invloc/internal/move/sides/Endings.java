package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.invloc.api.spi.Deadline;

/**
 * The useful choices for a core's lightest items, listed once for all choices of the others. Meeting in the middle like
 * this compares about the square of the states that are held (Horowitz and Sahni, JACM 21, 1974).
 */
final class Endings {
    private final Core core;
    private final int firstItem;

    /** The side with the highest toll, where least room may stay unused. */
    private final int tightest;

    /** Each starts from no room, so its room is minus its load. They are sorted by that of the tightest side. */
    private final List<PartialChoice> endings;

    /** Takes in items, the lightest first, for as long as there are no more than so many endings. */
    Endings(Core core, int most) {
        this.core = core;
        SideKnapsack knapsack = core.knapsack();
        List<PartialChoice> listed = new ArrayList<>(List.of(new PartialChoice(new long[knapsack.sideCount()], 0)));
        int first = knapsack.items().size();
        for (; first > 0; first--) {
            List<PartialChoice> longer = extended(listed, knapsack.items().get(first - 1));
            if (longer.size() > most) {
                break;
            }
            listed = longer;
        }
        firstItem = first;
        tightest = core.tolls().highest();
        listed.sort(Comparator.comparingLong(ending -> ending.room[tightest]));
        endings = listed;
    }

    private List<PartialChoice> extended(List<PartialChoice> listed, Item item) {
        List<PartialChoice> longer = new ArrayList<>();
        for (Spot spot : item.spots()) {
            Step step = core.step(item, spot);
            for (PartialChoice ending : listed) {
                if (core.isWorthTaking(ending, step)) {
                    longer.add(ending.with(core.knapsack(), step));
                }
            }
        }
        return longer.size() > listed.size() ? PartialChoice.undominated(longer) : longer;
    }

    /** Returns the place, among the core's items, of the first that the endings cover. */
    int firstItem() {
        return firstItem;
    }

    /** Returns the cheapest whole choice below the cutoff that starts in one of these ways. */
    Optional<PartialChoice> cheapestAfter(List<PartialChoice> starts, Deadline deadline) {
        PartialChoice cheapest = null;
        double toBeat = core.cutoff();
        double toll = core.tolls().of(tightest);
        for (PartialChoice start : starts) {
            if (deadline.hasPassed()) {
                break;
            }
            double bound = core.bound() + start.reducedCost;
            for (int k = firstThatFits(start.room[tightest]); k < endings.size(); k++) {
                PartialChoice ending = endings.get(k);
                if (bound + toll * (start.room[tightest] + ending.room[tightest]) >= toBeat) {
                    break;
                }
                if (start.cost + ending.cost < toBeat && start.fits(ending.room)) {
                    cheapest = start.followedBy(ending);
                    toBeat = cheapest.cost;
                }
            }
        }
        return Optional.ofNullable(cheapest);
    }

    private int firstThatFits(long room) {
        int low = 0;
        int high = endings.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (room + endings.get(middle).room[tightest] < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
