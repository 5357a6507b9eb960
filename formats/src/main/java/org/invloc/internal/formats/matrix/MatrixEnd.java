package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** The origins or the destinations of a matrix, numbered as they appear. They may have ids, places, or neither. */
public final class MatrixEnd {
    public final Waypoints waypoints = new Waypoints();

    private final MatrixRequest request;
    private final Map<String, Integer> numberOfSpelling = new HashMap<>();
    private final Map<String, Integer> numberOfKey = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private int size;

    public MatrixEnd(MatrixRequest request) {
        this.request = request;
    }

    /** Returns the number of an id, which is the next one if it is new. */
    public int add(String id) {
        Integer number = numberOfSpelling.get(id);
        if (number == null) {
            number = numberOfKey.computeIfAbsent(request.key(id), unseen -> ids.size());
            numberOfSpelling.put(id, number);
            if (number == ids.size()) {
                ids.add(WholeNumbers.withoutPointZero(id));
            }
        }
        return number;
    }

    /** Makes room for a number that has no id. */
    void reach(int number) {
        size = Math.max(size, number + 1);
    }

    public int size() {
        return Math.max(size, ids.size());
    }

    public boolean hasIds() {
        return !ids.isEmpty();
    }

    /** Tells whether the end has as many ids as it has members. */
    boolean isFullyNamed() {
        return ids.size() == size();
    }

    /** Returns the id or, without ids, the place in the order counted from 1. */
    public String id(int number) {
        return hasIds() ? ids.get(number) : Integer.toString(number + 1);
    }

    public List<String> ids() {
        return IntStream.range(0, size()).mapToObj(this::id).toList();
    }

    /** Returns the number of an id, or -1. */
    public int numberOf(String id) {
        return numberOfKey.getOrDefault(request.key(id), -1);
    }

    /** Tells whether the ids are 0, 1, 2 and so on, as a data frame labels what has no ids. */
    public boolean countsFromZero() {
        return counts(ids, 0);
    }

    public static boolean counts(List<String> ids, int start) {
        return !ids.isEmpty()
                && IntStream.range(0, ids.size()).allMatch(i -> WholeNumbers.parse(ids.get(i)) == start + i);
    }
}
