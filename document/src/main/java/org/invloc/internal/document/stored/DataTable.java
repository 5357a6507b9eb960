package org.invloc.internal.document.stored;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.invloc.api.Point;
import org.invloc.document.InputColumns;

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

    /** Goes before an input's heading that is taken. */
    private static final String OF_INPUT = "input_";

    private final int size;
    private final List<Column> columns = new ArrayList<>();
    private String title = "Result";
    private InputColumns kept = InputColumns.NONE;
    private IntFunction<List<Point>> geometry = row -> List.of();

    /** Starts a table of so many rows, without columns or geometry. */
    public DataTable(int size) {
        this.size = size;
    }

    public DataTable column(String name, IntFunction<Object> cells) {
        columns.add(new Column(name, false, cells));
        return this;
    }

    /** Adds a column that says the same as the geometry. */
    public DataTable coordinate(String name, IntFunction<Object> cells) {
        columns.add(new Column(name, true, cells));
        return this;
    }

    public DataTable geometry(IntFunction<List<Point>> vertices) {
        geometry = vertices;
        return this;
    }

    public DataTable titled(String name) {
        title = name;
        return this;
    }

    /** Ends the table with an input's columns, whenever its own are added. */
    public DataTable keeping(InputColumns others) {
        kept = others;
        return this;
    }

    /** Returns the name of its sheet. */
    public String title() {
        return title;
    }

    public int size() {
        return size;
    }

    /** Returns the columns, whose names differ in more than case and punctuation, as readers of tables need them to. */
    public List<Column> columns() {
        List<Column> all = new ArrayList<>(columns);
        Set<String> taken =
                columns.stream().map(column -> keyOf(column.name())).collect(Collectors.toCollection(HashSet::new));
        for (InputColumns.Column column : kept.columns()) {
            String name = column.name();
            for (int uses = 1; !taken.add(keyOf(name)); uses++) {
                name = OF_INPUT + column.name() + (uses > 1 ? "_" + uses : "");
            }
            all.add(new Column(name, false, column.cells()::apply));
        }
        return all;
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }

    /** Returns a row's geometry: no point, one, or the two ends of a line. */
    public List<Point> vertices(int row) {
        return geometry.apply(row);
    }
}
