package org.invloc.internal.gis.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.gis.Layers.assertRefused;
import static org.invloc.internal.gis.Layers.codes;
import static org.invloc.internal.gis.Layers.read;
import static org.invloc.internal.gis.Layers.spell;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;
import org.invloc.internal.gis.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoPackageTest {
    private static final String CLIENTS = "Köln 6.95 50.94 120.5 / Bonn 7.1 50.73 80";

    /** "GP", the version, flags for no box, and the reference system. */
    private static final String HEADER = "47500001E6100000";

    @TempDir
    Path folder;

    private static String numbers(ByteOrder order, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length).order(order);
        Arrays.stream(numbers).forEach(bytes::putDouble);
        return HexFormat.of().formatHex(bytes.array());
    }

    private static String point(double x, double y) {
        return "x'" + HEADER + "0101000000" + numbers(ByteOrder.LITTLE_ENDIAN, x, y) + "'";
    }

    private static String layer(String name, String type) {
        return "INSERT INTO gpkg_contents VALUES ('" + name + "', 'features');"
                + "INSERT INTO gpkg_geometry_columns VALUES ('" + name + "', 'geom', '" + type + "', 4326);";
    }

    /** Writes a layer "towns", and then runs more SQL. */
    private Path saved(String changes) throws SQLException {
        Path file = folder.resolve("the towns #1.gpkg");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement()) {
            statement.executeUpdate("""
                    PRAGMA page_size = 512; PRAGMA synchronous = OFF;
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id INTEGER PRIMARY KEY, definition TEXT);
                    CREATE TABLE gpkg_contents (table_name TEXT, data_type TEXT);
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    CREATE TABLE towns (fid INTEGER PRIMARY KEY, geom POINT, name TEXT, demand REAL, photo BLOB);
                    INSERT INTO gpkg_spatial_ref_sys VALUES (4326, '%s');
                    INSERT INTO towns VALUES (2, %s, 'Bonn', 80, NULL), (1, %s, 'Köln', 120.5, x'00');
                    """.formatted(Layers.WGS_84, point(7.1, 50.73), point(6.95, 50.94))
                    + layer("towns", "POINT")
                    + changes);
        }
        return file;
    }

    @Test
    void aLayerIsReadWithoutLeavingAFileBehind() throws Exception {
        Path path = saved("PRAGMA journal_mode = WAL;");

        ClientFile file = read(path);

        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(file.clients().isGeographic()).isTrue();
        assertThat(file.warnings()).isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(path);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "0000000001BIG",
                HEADER + "01E9030000LITTLE0000000000000000",
                HEADER + "0104000000010000000101000000LITTLE",
                "47500003E6100000LITTLELITTLE0101000000LITTLE",
            })
    void aPointMayBeBigEndianOrHaveAHeightAWrapperOrABox(String blob) throws SQLException {
        String hex = blob.replace("BIG", numbers(ByteOrder.BIG_ENDIAN, 7.1, 50.73))
                .replace("LITTLE", numbers(ByteOrder.LITTLE_ENDIAN, 7.1, 50.73));

        assertThat(spell(read(saved("UPDATE towns SET geom = x'" + hex + "' WHERE fid = 2"))))
                .isEqualTo(CLIENTS);
    }

    @Test
    void theSheetPicksTheLayerEvenOfAPipedFile() throws Exception {
        Path path = saved("CREATE VIEW small AS SELECT * FROM towns WHERE demand < 100;" + layer("small", "POINT"));

        assertThat(codes(read(path))).isEqualTo("sheet-assumed");
        try (InputStream in = Files.newInputStream(path)) {
            assertThat(spell(ClientReader.builder().sheet("Small").build().read(in, "in")))
                    .isEqualTo("Bonn 7.1 50.73 80");
        }
    }

    @Test
    void aProjectedLayerIsAPlane() throws SQLException {
        ClientFile file = read(
                saved("UPDATE gpkg_spatial_ref_sys SET definition = 'PROJCS[\"Web\",PROJECTION[\"Mercator_1SP\"]]'"));

        assertThat(file.clients().isGeographic()).isFalse();
        assertThat(codes(file)).isEqualTo("projected-coordinates");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            DROP TABLE gpkg_contents                                          => no GeoPackage
            DELETE FROM gpkg_contents                                         => no layer
            DROP TABLE towns                                                  => damaged
            UPDATE gpkg_geometry_columns SET geometry_type_name = 'POLYGON'   => centroids
            UPDATE towns SET geom = x'47500001E61000000103000000'             => record 1 holds a line, a polygon
            UPDATE towns SET geom = x'47500001E61000000101000000'             => record 1 is damaged
            UPDATE towns SET geom = NULL WHERE fid = 2                        => skip-incomplete
            UPDATE towns SET name = printf('%5000000s', 'a')                  => limit of 4 MiB
            """)
    void whatIsNoLayerOfPointsIsRefused(String change, String message) throws SQLException {
        assertRefused(saved(change)).hasMessageContaining(message);
    }

    @Test
    void aViewThatNeverEndsIsStopped() throws SQLException {
        Path file = saved("""
                ALTER TABLE towns RENAME TO kept;
                CREATE VIEW towns AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)
                SELECT kept.* FROM n CROSS JOIN kept WHERE i < 0""");

        assertRefused(file).hasMessageContaining("view that exceeds the limit");
    }

    @Test
    void aMutatedFileGivesClientsOrAnInputError() throws Exception {
        Path file = saved("");

        Layers.assertSurvivesMutations(file, file, 200);
    }
}
