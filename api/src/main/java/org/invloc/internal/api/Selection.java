package org.invloc.internal.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks a few of many indices. */
public final class Selection {
    /** Orders the weakest first. Chained comparators would cost the command line milliseconds of its start-up. */
    private record Candidate(int index, double key) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return key == other.key ? Integer.compare(other.index, index) : Double.compare(key, other.key);
        }
    }

    private Selection() {}

    /** Returns the indices with the largest positive keys, largest first and ties by index, in O(size · log most). */
    public static List<Integer> largest(int size, int most, IntToDoubleFunction key) {
        PriorityQueue<Candidate> kept = new PriorityQueue<>();
        double toBeat = 0;
        for (int i = 0; i < size; i++) {
            double value = key.applyAsDouble(i);
            if (value > toBeat) {
                kept.add(new Candidate(i, value));
                if (kept.size() > most) {
                    kept.remove();
                    toBeat = kept.element().key();
                }
            }
        }
        List<Integer> largest = new ArrayList<>();
        while (!kept.isEmpty()) {
            largest.add(kept.remove().index());
        }
        Collections.reverse(largest);
        return largest;
    }

    /** Returns evenly spaced indices in rising order, the first and the last among them. */
    public static List<Integer> evenly(int size, int most) {
        return IntStream.range(0, Math.min(size, most))
                .mapToObj(i -> size <= most ? i : (int) ((long) i * (size - 1) / (most - 1)))
                .toList();
    }
}
