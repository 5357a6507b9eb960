package org.invloc.document;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The columns of an input that a question has no use for, which output tables keep. Immutable and thread-safe.
 *
 * @param columns in the input's order
 * @since 2.0
 */
public record InputColumns(List<Column> columns) {
    /** No columns. */
    public static final InputColumns NONE = new InputColumns(List.of());

    /** Copies the list. */
    public InputColumns {
        columns = List.copyOf(columns);
    }

    /**
     * A column.
     *
     * @param name its heading in the input
     * @param cells for each client or candidate a string or a number; an empty string where it has none
     */
    public record Column(String name, IntFunction<Object> cells) {}
}
