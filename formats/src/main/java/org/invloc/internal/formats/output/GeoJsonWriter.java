package org.invloc.internal.formats.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.formats.geometry.ReferenceSystem;

/**
 * Writes a table as GeoJSON features. On the globe, longitudes are wrapped into ±180, and a line that crosses the
 * antimeridian is cut there, as RFC 7946 asks.
 */
public final class GeoJsonWriter {
    /** A plane that is nowhere on the earth. */
    private static final String UNNAMED_PLANE = "LOCAL_CS[\"Undefined Cartesian SRS\",UNIT[\"unknown\",1]]";

    private final JsonWriter json;
    private final boolean geographic;
    private final String referenceSystem;

    public GeoJsonWriter(JsonWriter json, Clients clients) {
        this.json = json;
        geographic = clients.isGeographic();
        referenceSystem =
                clients.referenceSystem().map(ReferenceSystem::shortName).orElse(UNNAMED_PLANE);
    }

    /** Opens a feature collection, to which the caller may add members of its own. */
    public void beginCollection() throws IOException {
        json.beginObject().key("type").text("FeatureCollection");
        if (!geographic) {
            // RFC 7946 knows only degrees. GDAL reads this member of the 2008 specification, but takes null for
            // degrees.
            json.key("crs").beginObject().key("type").text("name");
            json.key("properties").beginObject().key("name").text(referenceSystem);
            json.endObject();
            json.endObject();
        }
    }

    /** Writes a feature for each row, and closes the collection. */
    public void endCollection(OutputTable table) throws IOException {
        json.key("features").beginArray();
        for (int row = 0; row < table.size(); row++) {
            json.beginObject().key("type").text("Feature");
            json.key("geometry");
            geometry(table.vertices(row));
            json.key("properties").beginObject();
            for (OutputTable.Column column : table.columns()) {
                if (!column.repeatsGeometry()) {
                    column.cells().write(row, json.key(column.name()));
                }
            }
            json.endObject();
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    private void geometry(List<Point> vertices) throws IOException {
        if (vertices.isEmpty()) {
            json.nothing();
        } else if (vertices.size() == 1) {
            beginGeometry("Point");
            json.numbers(shifted(vertices.get(0), turnsOf(vertices.get(0).x())));
            json.endObject();
        } else {
            line(vertices.get(0), vertices.get(1));
        }
    }

    private void line(Point from, Point to) throws IOException {
        // The antimeridian that lies nearest to the middle, in the line's own longitudes.
        double cut = 180 + 360 * Math.floor((from.x() + to.x()) / 720);
        if (geographic && (from.x() - cut) * (to.x() - cut) < 0) {
            Point crossing = new Point(cut, from.y() + (to.y() - from.y()) * (cut - from.x()) / (to.x() - from.x()));
            beginGeometry("MultiLineString");
            json.beginArray();
            segment(from, crossing);
            segment(crossing, to);
            json.endArray();
        } else {
            beginGeometry("LineString");
            segment(from, to);
        }
        json.endObject();
    }

    /** Shifts both ends alike, so that one on the antimeridian stays on its segment's side. */
    private void segment(Point from, Point to) throws IOException {
        double turns = turnsOf((from.x() + to.x()) / 2);
        json.beginArray();
        json.numbers(shifted(from, turns));
        json.numbers(shifted(to, turns));
        json.endArray();
    }

    private void beginGeometry(String type) throws IOException {
        json.beginObject().key("type").text(type);
        json.key("coordinates");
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
