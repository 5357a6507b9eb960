package org.invloc.internal.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.formats.geometry.ReferenceSystem;

/**
 * Writes a table as GeoJSON features. On the globe, longitudes are wrapped into ±180, and a line that crosses the
 * antimeridian is cut there, as RFC 7946 asks.
 */
public final class GeoJsonWriter {
    /** A plane that is nowhere on the earth. */
    private static final String UNNAMED_PLANE = "LOCAL_CS[\"Undefined Cartesian SRS\",UNIT[\"unknown\",1]]";

    private final DataTable table;
    private final List<DataTable.Column> properties;
    private final boolean geographic;

    private GeoJsonWriter(DataTable table, boolean geographic) {
        this.table = table;
        this.geographic = geographic;
        properties = table.columns().stream()
                .filter(column -> !column.repeatsGeometry())
                .toList();
    }

    /** Writes a feature for each row, with the summary under {@code invloc}. Flushes the stream and leaves it open. */
    public static void write(Members summary, DataTable table, Clients clients, OutputStream out) throws IOException {
        Members collection = typed("FeatureCollection")
                .putIf(!clients.isGeographic(), "crs", referenceSystem(clients))
                .put("invloc", summary)
                .put("features", Members.each(table.size(), new GeoJsonWriter(table, clients.isGeographic())::feature));
        JsonWriter.write(collection, out);
    }

    /** RFC 7946 knows only degrees. GDAL reads this member of the 2008 specification, but takes null for degrees. */
    private static Members referenceSystem(Clients clients) {
        String name = clients.referenceSystem().map(ReferenceSystem::shortName).orElse(UNNAMED_PLANE);
        return typed("name").put("properties", new Members().put("name", name));
    }

    private static Members typed(String type) {
        return new Members().put("type", type);
    }

    private Members feature(int row) {
        Members cells = new Members();
        properties.forEach(column -> cells.put(column.name(), column.cells().apply(row)));
        return typed("Feature").put("geometry", geometry(table.vertices(row))).put("properties", cells);
    }

    private Optional<Members> geometry(List<Point> vertices) {
        return vertices.stream()
                .findFirst()
                .map(first -> vertices.size() == 1
                        ? typed("Point").put("coordinates", shifted(first, turnsOf(first.x())))
                        : line(first, vertices.get(1)));
    }

    private Members line(Point from, Point to) {
        // The antimeridian that lies nearest to the middle, in the line's own longitudes.
        double cut = 180 + 360 * Math.floor((from.x() + to.x()) / 720);
        if (geographic && (from.x() - cut) * (to.x() - cut) < 0) {
            Point crossing = new Point(cut, from.y() + (to.y() - from.y()) * (cut - from.x()) / (to.x() - from.x()));
            return typed("MultiLineString").put("coordinates", List.of(segment(from, crossing), segment(crossing, to)));
        }
        return typed("LineString").put("coordinates", segment(from, to));
    }

    /** Shifts both ends alike, so that one on the antimeridian stays on its segment's side. */
    private List<Values> segment(Point from, Point to) {
        double turns = turnsOf((from.x() + to.x()) / 2);
        return List.of(shifted(from, turns), shifted(to, turns));
    }

    /** Returns by how many full turns a longitude lies east of ±180. */
    private double turnsOf(double x) {
        return geographic ? Math.rint(x / 360) : 0;
    }

    /** Subtracts in decimal, so that 190.1 becomes -169.9 and not -169.90000000000001. */
    private static Values shifted(Point point, double turns) {
        double x = turns == 0
                ? point.x()
                : BigDecimal.valueOf(point.x())
                        .subtract(BigDecimal.valueOf(360 * turns))
                        .doubleValue();
        return Values.of(x, point.y());
    }
}
