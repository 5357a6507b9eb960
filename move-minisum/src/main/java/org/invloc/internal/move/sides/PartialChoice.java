package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A state of the dynamic program: some clients have left the spots that the multipliers favour. Immutable. */
final class PartialChoice {
    /** What each watched side could hold more. */
    final long[] room;

    /** The cost, less that of the favoured spots. */
    final double extraCost;

    /** The sum of the reduced costs of the spots taken. */
    final double reducedCost;

    private final @Nullable Change changes;

    /** States share the changes that they have in common, and a dropped state's room can be freed. */
    private record Change(int client, Spot spot, @Nullable Change earlier) {}

    PartialChoice(long[] room) {
        this(room, 0, 0, null);
    }

    private PartialChoice(long[] room, double extraCost, double reducedCost, @Nullable Change changes) {
        this.room = room;
        this.extraCost = extraCost;
        this.reducedCost = reducedCost;
        this.changes = changes;
    }

    PartialChoice with(Detour detour) {
        long[] left = room.clone();
        for (int k = 0; k < left.length; k++) {
            left[k] += detour.roomGained[k];
        }
        return new PartialChoice(
                left,
                extraCost + detour.extraCost,
                reducedCost + detour.reducedCost,
                new Change(detour.client, detour.spot, changes));
    }

    boolean fits() {
        for (long left : room) {
            if (left < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far the watched sides are from being exactly full. */
    long imbalance() {
        long most = 0;
        for (long left : room) {
            most = Math.max(most, Math.abs(left));
        }
        return most;
    }

    Spot[] appliedTo(Spot[] favourites) {
        Spot[] taken = favourites.clone();
        for (Change change = changes; change != null; change = change.earlier()) {
            taken[change.client()] = change.spot();
        }
        return taken;
    }

    /**
     * Drops each state that costs no less than another, has no more room on the first two sides, and has the same room
     * on any further ones.
     */
    static List<PartialChoice> undominated(List<PartialChoice> states) {
        states.sort(Comparator.comparingDouble(state -> state.extraCost));
        Map<List<Long>, TreeMap<Long, Long>> staircases = new HashMap<>();
        List<PartialChoice> kept = new ArrayList<>();
        for (PartialChoice state : states) {
            long[] room = state.room;
            List<Long> rest = room.length <= 2
                    ? List.of()
                    : Arrays.stream(room, 2, room.length).boxed().toList();
            TreeMap<Long, Long> staircase = staircases.computeIfAbsent(rest, key -> new TreeMap<>());
            if (climbs(staircase, room[0], room.length > 1 ? room[1] : 0)) {
                kept.add(state);
            }
        }
        return kept;
    }

    /** Adds a pair to those that no other exceeds in both numbers, unless one of them is at least as great. */
    private static boolean climbs(NavigableMap<Long, Long> staircase, long first, long second) {
        Map.Entry<Long, Long> step = staircase.ceilingEntry(first);
        if (step != null && step.getValue() >= second) {
            return false;
        }
        while ((step = staircase.floorEntry(first)) != null && step.getValue() <= second) {
            staircase.remove(step.getKey());
        }
        staircase.put(first, second);
        return true;
    }
}
