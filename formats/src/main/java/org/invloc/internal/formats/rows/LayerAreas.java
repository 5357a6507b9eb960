package org.invloc.internal.formats.rows;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.locationtech.jts.geom.Envelope;

/** The polygons of a layer so far. Their centroids give way to columns that hold a place, such as an inner point. */
final class LayerAreas {
    private static final Pattern CORNER =
            Pattern.compile("^(?:min|max)|m(?:in|ax)$|bbox|bound", Pattern.CASE_INSENSITIVE);

    private final Envelope box = new Envelope();

    void add(Shape shape) {
        if (shape.area() != null) {
            box.expandToInclude(shape.area());
        }
    }

    boolean isEmpty() {
        return box.isNull();
    }

    /** Tells whether a place can be in the layer's own system. */
    boolean reaches(double x, double y) {
        Envelope near = box.copy();
        near.expandBy(box.getDiameter());
        return near.covers(x, y);
    }

    /** Columns give no place if they are empty, hold a corner of a polygon's box, or are x and y of something else. */
    boolean arePlacedBy(Map<ColumnRole, Integer> roles, List<String> names, List<Cells> sample) {
        List<Integer> columns = roles.keySet().stream()
                .filter(ColumnRole::isCoordinate)
                .map(roles::get)
                .toList();
        Integer x = roles.get(ColumnRole.X);
        Integer y = roles.get(ColumnRole.Y);
        return !columns.isEmpty()
                && columns.stream()
                        .noneMatch(column -> CORNER.matcher(names.get(column)).find())
                && sample.stream()
                        .filter(row -> columns.stream().noneMatch(row::isEmpty))
                        .anyMatch(row -> x == null || y == null || reaches(number(row, x), number(row, y)));
    }

    private static double number(Cells row, int column) {
        return NumberScanner.parse(row.text(column));
    }
}
