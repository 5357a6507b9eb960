package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The choices for a core's lightest items, listed once for all choices of the others. Meeting in the middle like this
 * compares the product of the lists' lengths (Horowitz and Sahni, JACM 21, 1974).
 *
 * <p>The main list is sorted by the side with the highest toll. Little room may stay unused there, so few of its endings
 * suit a state. Each other side has a list of the items that change only its load, whose best fit is also its cheapest.
 */
final class Endings {
    /** A heavier item must take an early turn, since the relaxation of the rest would split it and bound badly. */
    private static final int HEAVIEST_OVER_MEDIAN = 2;

    private final KnapsackCore core;
    private final EndingList main;
    private final List<EndingList> oneSided = new ArrayList<>();
    private final Set<Item> covered = new HashSet<>();

    /** The most room that the one-sided lists together leave on each side, as a negative number. */
    private final long[] roomOfOneSided;

    /** Lets each list have at most so many endings. */
    Endings(KnapsackCore core, int most, Deadline deadline) {
        this.core = core;
        SideKnapsack knapsack = core.knapsack();
        List<Item> light = light(knapsack.items());
        int tightest = core.tolls().highest();
        PartialChoice lightest = new PartialChoice(new long[knapsack.sideCount()], 0);
        for (int side = 0; side < knapsack.sideCount(); side++) {
            if (side != tightest) {
                EndingList list = new EndingList(core, side, changingOnly(side, light), most, deadline);
                oneSided.add(list);
                covered.addAll(list.items());
                lightest = lightest.followedBy(list.lightest());
            }
        }
        roomOfOneSided = lightest.room;
        // Items that change one side make fewer endings, since more of them are dominated, so they get in first.
        List<Item> candidates = new ArrayList<>(light);
        candidates.removeAll(covered);
        Set<Item> preferred = Set.copyOf(changingOnly(tightest, light));
        candidates.sort(Comparator.comparing(preferred::contains));
        main = new EndingList(core, tightest, candidates, most, deadline);
        covered.addAll(main.items());
    }

    private static List<Item> light(List<Item> heaviestFirst) {
        long median = heaviestFirst.isEmpty()
                ? 0
                : heaviestFirst.get(heaviestFirst.size() / 2).weight();
        return heaviestFirst.stream()
                .filter(item -> item.weight() / HEAVIEST_OVER_MEDIAN <= median)
                .toList();
    }

    private List<Item> changingOnly(int side, List<Item> items) {
        return items.stream()
                .filter(item -> core.knapsack().differOnlyOn(side, core.steps(item)))
                .toList();
    }

    /** Returns the core's items that no list covers, in their order. */
    List<Item> uncovered() {
        return core.knapsack().items().stream()
                .filter(item -> !covered.contains(item))
                .toList();
    }

    /** Returns the others, in their order. */
    List<Item> covered() {
        return core.knapsack().items().stream().filter(covered::contains).toList();
    }

    /** Returns the cheapest whole choice below the cutoff that starts in one of these ways, or the best in time. */
    Optional<PartialChoice> cheapestAfter(List<PartialChoice> starts, Deadline deadline) {
        PartialChoice cheapest = null;
        double toBeat = core.cutoff();
        int side = main.side();
        for (int k = 0; k < starts.size() && !deadline.hasPassed(); k++) {
            PartialChoice start = starts.get(k);
            long room = start.room[side] + roomOfOneSided[side];
            for (PartialChoice ending : main.fitting(room)) {
                double bound = core.bound() + start.reducedCost + core.tolls().of(side) * (room + ending.room[side]);
                if (bound >= toBeat) {
                    break;
                }
                PartialChoice whole = bound + ending.reducedCost < toBeat ? completed(start, ending, toBeat) : null;
                if (whole != null) {
                    cheapest = whole;
                    toBeat = whole.cost;
                }
            }
        }
        return Optional.ofNullable(cheapest);
    }

    /** Adds each other side's cheapest ending that fits, unless there is none or the whole is too dear. */
    private @Nullable PartialChoice completed(PartialChoice start, PartialChoice ending, double toBeat) {
        List<PartialChoice> parts = new ArrayList<>(List.of(ending));
        double cost = start.cost + ending.cost;
        for (EndingList list : oneSided) {
            int side = list.side();
            long takenByOthers = roomOfOneSided[side] - list.lightest().room[side];
            List<PartialChoice> fitting = list.fitting(start.room[side] + ending.room[side] + takenByOthers);
            if (fitting.isEmpty()) {
                return null;
            }
            parts.add(fitting.get(0));
            cost += fitting.get(0).cost;
        }
        return cost < toBeat ? parts.stream().reduce(start, PartialChoice::followedBy) : null;
    }
}
