package org.invloc.internal.minimax.geometry;

import org.invloc.internal.numerics.IndexSort;

/**
 * Cuts the circle into as few slots as keep all order and overlap among some pulls and their opposites.
 *
 * <p>Each pull covers a run of slots, and slot s + {@link #half} is opposite slot s. Under L1 and L∞ there are four
 * slots in all; under a smooth norm, two for each line through the target and a client.
 */
final class DirectionSlots {
    private final int[] members;
    private final int[] first;
    private final int[] last;
    private final int half;

    /** Sorts both ends of all pulls, folded onto half a turn. Starts come first in the keys, and so first at a tie. */
    DirectionSlots(PullDirections pulls, int[] clients) {
        int size = clients.length;
        double[] ends = new double[2 * size];
        byte[] halfTurns = new byte[2 * size];
        for (int k = 0; k < size; k++) {
            DirectionArc pull = pulls.get(clients[k]);
            ends[k] = pull.from();
            ends[size + k] = pull.from() + pull.span();
        }
        for (int end = 0; end < ends.length; end++) {
            halfTurns[end] = (byte) (int) (ends[end] / DirectionArc.HALF_TURN);
            ends[end] -= halfTurns[end] * DirectionArc.HALF_TURN;
        }
        int[] order = IndexSort.ascending(ends);
        int[] slots = new int[ends.length];
        half = number(order, slots);
        members = new int[size];
        first = new int[size];
        last = new int[size];
        int member = 0;
        for (int end : order) {
            if (end < size) {
                members[member] = clients[end];
                first[member] = slots[end] + half * halfTurns[end];
                last[member++] = slots[size + end] + half * halfTurns[size + end];
            }
        }
    }

    /** Opens a slot at each start that follows an end, and returns how many there are. */
    private static int number(int[] order, int[] slots) {
        int slot = -1;
        boolean afterStart = false;
        for (int end : order) {
            boolean isStart = end < order.length / 2;
            slot += isStart && !afterStart ? 1 : 0;
            slots[end] = slot;
            afterStart = isStart;
        }
        return slot + 1;
    }

    /** Returns the number of slots in half a turn. */
    int half() {
        return half;
    }

    /** Returns the number of members, which are the clients in the order of their slots on the folded circle. */
    int size() {
        return members.length;
    }

    int client(int member) {
        return members[member];
    }

    int first(int member) {
        return first[member];
    }

    /** Returns the member's last slot, counting on beyond a full turn. */
    int last(int member) {
        return last[member];
    }

    /** Brings a slot that is at most one turn ahead back into the first turn. */
    int wrap(int slot) {
        return slot < 2 * half ? slot : slot - 2 * half;
    }
}
