package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Turns GeoJSON features into rows. The geometry gives the place, whatever the properties say. */
final class FeatureReader {
    private static final int FEATURE_ID = 2;
    private static final int FIRST_PROPERTY = 3;

    private final JsonParser json;
    private final FileMessages messages;
    private final ClientTableBuilder builder;
    private final PropertyColumns properties;
    private final Cells row = new Cells("line");
    private @Nullable String geometryType;
    private int positions;

    FeatureReader(JsonParser json, ReadOptions options, FileMessages messages) {
        this.json = json;
        this.messages = messages;
        builder = new ClientTableBuilder(options, messages);
        builder.keep(ColumnRole.X, 0, "geometry");
        builder.keep(ColumnRole.Y, 1, "geometry");
        properties = new PropertyColumns(builder, FIRST_PROPERTY, options, messages);
    }

    /** Puts the value at which the parser stands into a cell. A list or an object becomes text that is no number. */
    static void copyValue(JsonParser json, Cells row, int column) throws IOException {
        JsonToken token = json.currentToken();
        String text = token == JsonToken.VALUE_NULL ? "" : json.getText() + (token.isStructStart() ? "..." : "");
        row.set(column, text, token.isNumeric() ? Cells.Kind.NUMBER : Cells.Kind.TEXT);
        json.skipChildren();
    }

    boolean isEmpty() {
        return builder.size() == 0;
    }

    void begin() {
        row.begin(json.currentTokenLocation().getLineNr(), builder.size() + 1);
        geometryType = null;
        positions = 0;
    }

    /** Reads the member at whose value the parser stands, if it is one that a feature has. */
    boolean readMember(String key) throws IOException {
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        if (key.equals("geometry") && isObject) {
            readGeometry();
        } else if (key.equals("properties") && isObject) {
            readProperties();
        } else if (key.equals("id") && row.isEmpty(FEATURE_ID)) {
            copyValue(json, row, FEATURE_ID);
        } else {
            return false;
        }
        return true;
    }

    boolean hasGeometry() {
        return geometryType != null;
    }

    void end() {
        if (geometryType == null) {
            throw messages.error(
                    row.place(),
                    "there is no \"geometry\", and so no coordinates. Give a GeoJSON feature with a Point, or remove it.");
        }
        boolean isPoint = geometryType.equalsIgnoreCase("Point") || geometryType.equalsIgnoreCase("MultiPoint");
        if (!isPoint || positions != 1) {
            throw messages.error(
                    row.place(),
                    "the geometry's type is " + FileMessages.quote(geometryType)
                            + (isPoint ? ", with " + positions + " positions" : "")
                            + ", but a client needs a single Point. Replace it by its centroid, or remove the feature.");
        }
        properties.assign(row, FEATURE_ID);
        builder.add(row);
        begin();
    }

    /**
     * Returns the table, in degrees unless the file is known to be planar, or names a reference system and lies outside
     * the range of degrees.
     */
    ClientTable finish(boolean planar, String crs) {
        ClientTable table = builder.finish(Dialect.DETECT);
        properties.finish();
        if (planar) {
            return table;
        }
        int outside = firstOutsideDegrees(table);
        if (outside < 0) {
            table.rename(ColumnRole.X, ColumnRole.LON);
            table.rename(ColumnRole.Y, ColumnRole.LAT);
            if (!isWgs84(crs)) {
                messages.warn(
                        "degrees-assumed",
                        "",
                        "the coordinates are in " + FileMessages.quote(crs)
                                + ", and were read as longitude and latitude."
                                + " If they are not, export the file in WGS 84.");
            }
        } else if (isWgs84(crs)) {
            throw messages.error(
                    "feature " + (outside + 1),
                    "the position " + table.point(outside) + " is not a longitude and"
                            + " a latitude, in that order. Swap them, or export the file in WGS 84.");
        } else {
            messages.warn(
                    "projected-coordinates",
                    "",
                    "the coordinates are in " + FileMessages.quote(crs) + ", and were read as a plane.");
        }
        return table;
    }

    /** A file that names no reference system is in WGS 84. */
    private static boolean isWgs84(String crs) {
        return crs.isEmpty() || crs.endsWith("CRS84") || crs.endsWith("4326");
    }

    private static int firstOutsideDegrees(ClientTable table) {
        double[] x = table.get(ColumnRole.X);
        double[] y = table.get(ColumnRole.Y);
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i]) > ColumnRole.LON.largest() || Math.abs(y[i]) > ColumnRole.LAT.largest()) {
                return i;
            }
        }
        return -1;
    }

    private void readGeometry() throws IOException {
        geometryType = "";
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (key.equals("type")) {
                geometryType = json.getText();
            } else if (key.equals("coordinates") && value == JsonToken.START_ARRAY) {
                readPositions();
            }
            json.skipChildren();
        }
    }

    /** Counts the positions in a list, however nested, and keeps the first without its altitude. */
    private void readPositions() throws IOException {
        int axis = 0;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                readPositions();
                continue;
            }
            positions += axis == 0 ? 1 : 0;
            if (positions == 1 && axis < 2) {
                copyValue(json, row, axis);
            }
            json.skipChildren();
            axis++;
        }
    }

    private void readProperties() throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            int column = properties.columnOf(key);
            if (column < 0) {
                json.skipChildren();
            } else if (row.isEmpty(column)) {
                copyValue(json, row, column);
            } else {
                throw messages.error(
                        row.place(), "the property " + FileMessages.quote(key) + " is given twice. Remove one.");
            }
        }
    }
}
