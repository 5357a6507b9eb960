package org.invloc.internal.formats.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Point;
import org.jspecify.annotations.Nullable;

/** The columns and the geometry of rows that are written as CSV or as GeoJSON. Cells are computed as they are written. */
public final class OutputTable {
    /** Writes one column's cell in a row. */
    interface CellSource {
        void write(int row, ValueWriter out) throws IOException;
    }

    /** A column. GeoJSON leaves out those that its geometry repeats. */
    record Column(String name, boolean repeatsGeometry, CellSource cells) {}

    private final int size;
    private final List<Column> columns = new ArrayList<>();
    private IntFunction<List<Point>> geometry = row -> List.of();

    /** Starts a table of so many rows, without columns or geometry. */
    public OutputTable(int size) {
        this.size = size;
    }

    public OutputTable text(String name, IntFunction<@Nullable String> texts) {
        return add(name, false, (row, out) -> out.text(texts.apply(row)));
    }

    /** Adds a column in which NaN stands for a missing number. */
    public OutputTable number(String name, IntToDoubleFunction numbers) {
        return add(name, false, (row, out) -> out.number(numbers.applyAsDouble(row)));
    }

    public OutputTable truth(String name, IntPredicate truths) {
        return add(name, false, (row, out) -> out.truth(truths.test(row)));
    }

    /** Adds a column that only CSV needs, since the geometry says the same. */
    public OutputTable coordinate(String name, IntToDoubleFunction numbers) {
        return add(name, true, (row, out) -> out.number(numbers.applyAsDouble(row)));
    }

    /** Sets each row's geometry: no point, one, or the two ends of a line. */
    public OutputTable geometry(IntFunction<List<Point>> vertices) {
        geometry = vertices;
        return this;
    }

    private OutputTable add(String name, boolean repeatsGeometry, CellSource cells) {
        columns.add(new Column(name, repeatsGeometry, cells));
        return this;
    }

    int size() {
        return size;
    }

    List<Column> columns() {
        return columns;
    }

    List<Point> vertices(int row) {
        return geometry.apply(row);
    }
}
