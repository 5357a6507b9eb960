package org.invloc.internal.gis.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.gis.Layers.assertRefused;
import static org.invloc.internal.gis.Layers.read;
import static org.invloc.internal.gis.Layers.spell;

import java.io.IOException;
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

        assertRefused(path).hasMessageContaining("`sheet`");
        try (InputStream in = Files.newInputStream(path)) {
            assertThat(spell(ClientReader.builder().sheet("Small").build().read(in, "in")))
                    .isEqualTo("Bonn 7.1 50.73 80");
        }
    }

    @Test
    void aProjectedLayerIsAPlane() throws SQLException {
        String system = "PROJCS[\"UTM 32N\",PROJECTION[\"Transverse_Mercator\"]]";
        ClientFile file = read(saved("UPDATE gpkg_spatial_ref_sys SET definition = '" + system + "'"));

        assertThat(file.clients().isGeographic()).isFalse();
        assertThat(file.clients().referenceSystem()).contains(system);
    }

    @Test
    void aPolygonStandsAtItsCentroid() throws SQLException {
        String triangle =
                HEADER + "01030000000100000004000000" + numbers(ByteOrder.LITTLE_ENDIAN, 6, 50, 9, 50, 6, 53, 6, 50);

        assertThat(spell(read(saved("UPDATE towns SET geom = x'" + triangle + "' WHERE fid = 2"))))
                .endsWith("Bonn 7 51 80");
    }

    @Test
    void editsInTheLogCountAlsoThroughALink() throws Exception {
        Path file = saved("PRAGMA journal_mode = WAL;");
        Path link = Files.createSymbolicLink(folder.resolve("link.gpkg"), file);
        try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = editor.createStatement()) {
            statement.executeUpdate("UPDATE towns SET demand = 7 WHERE fid = 2");

            assertThat(spell(read(link))).endsWith("Bonn 7.1 50.73 7");
            assertThat(spell(readAsLeftByACrash(file, "-wal"))).endsWith("Bonn 7.1 50.73 7");
        }
    }

    @Test
    void editsThatWereNeverCommittedDoNotCount() throws Exception {
        Path file = saved("");
        try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = editor.createStatement()) {
            // With so small a cache, the edit reaches the file before it is committed.
            statement.executeUpdate("PRAGMA cache_size = 1; BEGIN; UPDATE towns SET demand = 7;"
                    + "CREATE TABLE filler AS SELECT randomblob(100000)");

            assertThat(spell(readAsLeftByACrash(file, "-journal"))).isEqualTo(CLIENTS);
        }
    }

    /** Reads a copy of a file and its log that no program holds, and checks that both stay as they are. */
    private ClientFile readAsLeftByACrash(Path file, String suffix) throws IOException {
        Path left = Files.createDirectory(folder.resolve("left"));
        Path log = Path.of(file + suffix);
        Path copy = Files.copy(file, left.resolve("a.gpkg"));
        Path copyOfLog = Files.copy(log, left.resolve("a.gpkg" + suffix));

        ClientFile read = read(copy);

        assertThat(copy).hasSameBinaryContentAs(file);
        assertThat(copyOfLog).hasSameBinaryContentAs(log);
        assertThat(left.toFile().list()).hasSize(2);
        return read;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            DROP TABLE gpkg_contents                                          => no GeoPackage
            DELETE FROM gpkg_contents                                         => no layer
            DROP TABLE towns                                                  => damaged
            UPDATE towns SET geom = x'47500001E61000000101000000'             => record 1: the geometry is damaged
            UPDATE towns SET geom = NULL WHERE fid = 2                        => skip-incomplete
            UPDATE towns SET name = printf('%17000000s', 'a')                 => limit of 16 MiB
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
