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

/** A state of the dynamic program: the spots of the items that have had their turn. */
final class PartialChoice {
    /** What each side can hold more. */
    final long[] room;

    final double cost;

    /** The sum of its steps' reduced costs. */
    final double reducedCost;

    /** A cost below which it cannot be completed. */
    double bound;

    /** Its {@linkplain RestBound#misfit misfit} with the relaxation that gave the bound. */
    double misfit;

    private final @Nullable Detours detours;

    /** States share the detours that they have in common, and a dropped state's room can be freed. */
    private record Detours(Step last, @Nullable Detours earlier) {}

    PartialChoice(long[] room, double cost) {
        this(room, cost, 0, null);
    }

    private PartialChoice(long[] room, double cost, double reducedCost, @Nullable Detours detours) {
        this.room = room;
        this.cost = cost;
        this.reducedCost = reducedCost;
        this.detours = detours;
    }

    PartialChoice with(SideKnapsack knapsack, Step step) {
        long[] left = room.clone();
        knapsack.add(left, step.spot(), -step.item().weight());
        return new PartialChoice(
                left,
                cost + step.spot().cost(),
                reducedCost + step.reducedCost(),
                step.isDetour() ? new Detours(step, detours) : detours);
    }

    PartialChoice followedBy(PartialChoice ending) {
        Detours all = detours;
        for (Detours more = ending.detours; more != null; more = more.earlier()) {
            all = new Detours(more.last(), all);
        }
        long[] left = new long[room.length];
        Arrays.setAll(left, k -> room[k] + ending.room[k]);
        return new PartialChoice(left, cost + ending.cost, reducedCost + ending.reducedCost, all);
    }

    /** Tells whether no side is overloaded once its room changes by this much. */
    boolean fits(long[] change) {
        for (int k = 0; k < room.length; k++) {
            if (room[k] + change[k] < 0) {
                return false;
            }
        }
        return true;
    }

    Spot[] appliedTo(Spot[] usual) {
        Spot[] taken = usual.clone();
        for (Detours detour = detours; detour != null; detour = detour.earlier()) {
            taken[detour.last().item().client()] = detour.last().spot();
        }
        return taken;
    }

    /**
     * Drops each state that costs no less than another, has no more room on the given side and the next, and has the
     * same room on any further ones.
     */
    static List<PartialChoice> undominated(List<PartialChoice> states, int side) {
        states.sort(Comparator.comparingDouble(state -> state.cost));
        Map<List<Long>, TreeMap<Long, Long>> staircases = new HashMap<>();
        List<PartialChoice> kept = new ArrayList<>();
        for (PartialChoice state : states) {
            long[] room = state.room;
            List<Long> further = new ArrayList<>();
            for (int k = 2; k < room.length; k++) {
                further.add(room[(side + k) % room.length]);
            }
            TreeMap<Long, Long> staircase = staircases.computeIfAbsent(further, key -> new TreeMap<>());
            if (climbs(staircase, room[side], room[(side + 1) % room.length])) {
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
