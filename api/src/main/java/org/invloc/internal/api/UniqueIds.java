package org.invloc.internal.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Tells apart the rows of a table that share an id, so that a user can name each. */
public final class UniqueIds {
    private static final String MARK = "#";

    private UniqueIds() {}

    /** Returns the ids, where each one that is shared has its row's number after it: {@code Springfield#12}. */
    public static List<String> of(int size, IntFunction<String> ids) {
        Map<String, Integer> uses = new HashMap<>();
        IntStream.range(0, size).forEach(row -> uses.merge(ids.apply(row), 1, Integer::sum));
        return IntStream.range(0, size)
                .mapToObj(row ->
                        uses.getOrDefault(ids.apply(row), 0) > 1 ? numbered(ids.apply(row), row) : ids.apply(row))
                .toList();
    }

    /** Returns the id of a row, counted from zero, that shares its own. */
    public static String numbered(String shared, int row) {
        return shared + MARK + (row + 1);
    }

    /** Tells whether an id was made from a shared one. */
    public static boolean isNumbered(String id, String shared) {
        return id.startsWith(shared + MARK);
    }
}
