package org.invloc.internal.document.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.invloc.api.Point;

/** The columns and the geometry of stored rows. Cells are computed as they are written. */
public final class DataTable {
    /**
     * A column.
     *
     * @param name its heading
     * @param repeatsGeometry whether a format that has geometries leaves it out
     * @param cells for each row a string, a number or a boolean, or as in {@link Members} none
     */
    public record Column(String name, boolean repeatsGeometry, IntFunction<Object> cells) {}

    private final int size;
    private final List<Column> columns = new ArrayList<>();
    private IntFunction<List<Point>> geometry = row -> List.of();

    /** Starts a table of so many rows, without columns or geometry. */
    DataTable(int size) {
        this.size = size;
    }

    DataTable column(String name, IntFunction<Object> cells) {
        columns.add(new Column(name, false, cells));
        return this;
    }

    /** Adds a column that says the same as the geometry. */
    DataTable coordinate(String name, IntFunction<Object> cells) {
        columns.add(new Column(name, true, cells));
        return this;
    }

    DataTable geometry(IntFunction<List<Point>> vertices) {
        geometry = vertices;
        return this;
    }

    public int size() {
        return size;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Returns a row's geometry: no point, one, or the two ends of a line. */
    public List<Point> vertices(int row) {
        return geometry.apply(row);
    }
}
