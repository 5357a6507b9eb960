package org.invloc.internal.api;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks a few of many indices. */
public final class Selection {
    private Selection() {}

    /** Returns the indices with the largest positive keys, largest first and ties by index, in O(size · log most). */
    public static List<Integer> largest(int size, int most, IntToDoubleFunction key) {
        Comparator<Integer> smallestFirst =
                Comparator.<Integer>comparingDouble(key::applyAsDouble).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> kept = new PriorityQueue<>(smallestFirst);
        double toBeat = 0;
        for (int i = 0; i < size; i++) {
            if (key.applyAsDouble(i) > toBeat) {
                kept.add(i);
                if (kept.size() > most) {
                    kept.remove();
                    toBeat = key.applyAsDouble(kept.element());
                }
            }
        }
        return kept.stream().sorted(smallestFirst.reversed()).toList();
    }

    /** Returns evenly spaced indices in rising order, the first and the last among them. */
    public static List<Integer> evenly(int size, int most) {
        return IntStream.range(0, Math.min(size, most))
                .mapToObj(i -> size <= most ? i : (int) ((long) i * (size - 1) / (most - 1)))
                .toList();
    }
}
