package org.invloc.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The columns of an input that a question has no use for, which output tables keep. Immutable and thread-safe.
 *
 * @param columns in the input's order
 */
public record InputColumns(List<Column> columns) {
    /** No columns. */
    public static final InputColumns NONE = new InputColumns(List.of());

    /** Copies the list. */
    public InputColumns {
        columns = List.copyOf(columns);
    }

    /** Returns these columns for other rows, each given by its number here, or by −1 if it has no cells. */
    public InputColumns select(IntUnaryOperator rows) {
        return new InputColumns(columns.stream()
                .map(column -> new Column(column.name(), row -> {
                    int own = rows.applyAsInt(row);
                    return own < 0 ? Optional.empty() : column.cells().apply(own);
                }))
                .toList());
    }

    /** Returns these columns and more for the same rows. One of the same heading only fills the empty cells. */
    public InputColumns joinedWith(InputColumns more) {
        List<Column> all = new ArrayList<>(columns);
        List<String> names = columns.stream().map(Column::name).toList();
        for (Column other : more.columns) {
            int namesake = names.indexOf(other.name());
            if (namesake < 0) {
                all.add(other);
            } else {
                Column own = all.get(namesake);
                all.set(
                        namesake,
                        new Column(
                                own.name(),
                                row -> own.cells()
                                        .apply(row)
                                        .or(() -> other.cells().apply(row))));
            }
        }
        return new InputColumns(all);
    }

    /**
     * A column.
     *
     * @param name its heading in the input
     * @param cells for each client or candidate a string or a number, unless its cell is empty
     */
    public record Column(String name, IntFunction<Optional<Object>> cells) {}
}
