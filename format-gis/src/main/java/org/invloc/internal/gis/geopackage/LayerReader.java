package org.invloc.internal.gis.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;
import org.jspecify.annotations.Nullable;

/** Chooses a layer of a GeoPackage, and delivers its rows in the order of their keys. */
final class LayerReader {
    /** A table or view. Its geometry's column is empty if it has only attributes. */
    private record Layer(String name, String geometry, String referenceSystem) {}

    private static final int MOST_LAYERS = 1000;
    private static final int LONGEST_TEXT = 10_000;

    /** A geometry has "GP", a version, flags, a reference system and any box before its well-known binary. */
    private static final int HEADER_BYTES = 8;

    private static final int FLAGS_AT = 3;
    private static final int EMPTY_FLAG = 1 << 4;

    /** How many numbers the box has, for each value of bits 1 to 3 of the flags. */
    private static final int[] BOX_NUMBERS = {0, 4, 6, 6, 8};

    /** Layers of points come first, and then polygons, as the likeliest to hold the clients. */
    private static final String LAYERS = """
            SELECT c.table_name, g.column_name, :definition
            FROM gpkg_contents c
            LEFT JOIN gpkg_geometry_columns g ON lower(g.table_name) = lower(c.table_name)
            LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            WHERE lower(c.data_type) IN ('features', 'attributes')
            ORDER BY CASE upper(g.geometry_type_name)
                WHEN 'POINT' THEN 0 WHEN 'MULTIPOINT' THEN 0 WHEN 'GEOMETRY' THEN 1
                WHEN 'POLYGON' THEN 2 WHEN 'MULTIPOLYGON' THEN 2 ELSE 3 END, c.rowid""";

    private final Connection database;
    private final FormatInput input;

    private LayerReader(Connection database, FormatInput input) {
        this.database = database;
        this.input = input;
    }

    static void read(FormatInput input, RecordSink records) throws IOException {
        try (GuardedDatabase database = new GuardedDatabase()) {
            LayerReader reader = new LayerReader(database.open(input.file()), input);
            Layer layer = reader.chooseLayer();
            records.referenceSystem(layer.referenceSystem());
            reader.deliver(layer, records);
        } catch (SQLException fault) {
            throw input.error(GuardedDatabase.explain(fault));
        }
    }

    private Layer chooseLayer() throws SQLException {
        if (columnsOf("gpkg_contents").isEmpty()) {
            throw input.error(
                    "it is an SQLite database, but no GeoPackage. Export the table as a GeoPackage or as CSV.");
        }
        List<Layer> layers = columnsOf("gpkg_geometry_columns").isEmpty() ? List.of() : layers();
        if (layers.isEmpty()) {
            throw input.error("the GeoPackage has no layer of features. Give one with a layer of points or polygons.");
        }
        return layers.get(input.chooseSheet(layers.stream().map(Layer::name).toList()));
    }

    private List<Layer> layers() throws SQLException {
        // A system that version 1 of well-known text cannot describe stands in a column of its own.
        String definition = columnsOf("gpkg_spatial_ref_sys").containsKey("definition_12_063")
                ? "CASE s.definition WHEN 'undefined' THEN s.definition_12_063 ELSE s.definition END"
                : "s.definition";
        List<Layer> layers = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(LAYERS.replace(":definition", definition))) {
            while (rows.next()) {
                if (layers.size() == MOST_LAYERS) {
                    throw input.error("there are more than the limit of " + MOST_LAYERS
                            + " layers. Export the one that is needed.");
                }
                layers.add(new Layer(text(rows, 1), text(rows, 2), text(rows, 3)));
            }
        }
        return layers;
    }

    /** Returns the columns that are not declared as binary, each with whether it is the key. */
    private Map<String, Boolean> columnsOf(String table) throws SQLException {
        Map<String, Boolean> columns = new LinkedHashMap<>();
        try (PreparedStatement query = database.prepareStatement(
                "SELECT name, pk FROM pragma_table_xinfo(?) WHERE upper(type) NOT LIKE 'BLOB%'")) {
            query.setString(1, table);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    columns.put(text(rows, 1), rows.getInt(2) > 0);
                }
            }
        }
        return columns;
    }

    private void deliver(Layer layer, RecordSink records) throws SQLException {
        Map<String, Boolean> columns = columnsOf(layer.name());
        List<String> names = columns.keySet().stream()
                .filter(name -> !name.equalsIgnoreCase(layer.geometry()))
                .toList();
        // With the table's name before it, SQLite cannot take the name of a missing column for a string.
        StringJoiner selected = new StringJoiner(", ", "SELECT ", " FROM " + quoted(layer.name()) + " t");
        selected.add(layer.geometry().isEmpty() ? "NULL" : "t." + quoted(layer.geometry()));
        names.forEach(name -> selected.add("t." + quoted(name)));
        String order = names.stream()
                .filter(columns::get)
                .findFirst()
                .map(key -> " ORDER BY t." + quoted(key))
                .orElse("");
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(selected + order)) {
            for (long record = 1; rows.next(); record++) {
                for (int i = 0; i < names.size(); i++) {
                    if (records.wants(names.get(i))) {
                        deliverCell(names.get(i), rows.getObject(i + 2), records);
                    }
                }
                if (!layer.geometry().isEmpty()) {
                    deliverGeometry(rows.getBytes(1), record, records);
                }
                records.endRecord();
            }
        }
    }

    private void deliverGeometry(byte @Nullable [] blob, long record, RecordSink records) {
        if (blob == null || (blob.length > FLAGS_AT && (blob[FLAGS_AT] & EMPTY_FLAG) != 0)) {
            records.point(Double.NaN, Double.NaN);
            return;
        }
        int box = blob.length < HEADER_BYTES ? BOX_NUMBERS.length : (blob[FLAGS_AT] >> 1) & 7;
        if (box >= BOX_NUMBERS.length || blob[0] != 'G' || blob[1] != 'P') {
            throw input.error("the geometry of record " + record + " is damaged. Export the layer again.");
        }
        int start = Math.min(blob.length, HEADER_BYTES + Double.BYTES * BOX_NUMBERS[box]);
        records.geometry(Arrays.copyOfRange(blob, start, blob.length));
    }

    /** Whole numbers go as text, since a long id would lose digits. */
    private static void deliverCell(String name, @Nullable Object value, RecordSink records) {
        if (value instanceof Double number) {
            records.number(name, number);
        } else {
            records.text(name, value == null ? "" : value instanceof byte[] ? "(binary)" : value.toString());
        }
    }

    private static String text(ResultSet row, int column) throws SQLException {
        String text = Objects.requireNonNullElse(row.getString(column), "");
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
