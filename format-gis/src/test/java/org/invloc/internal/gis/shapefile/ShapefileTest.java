package org.invloc.internal.gis.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.gis.Layers.assertRefused;
import static org.invloc.internal.gis.Layers.codes;
import static org.invloc.internal.gis.Layers.read;
import static org.invloc.internal.gis.Layers.spell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;
import org.invloc.internal.gis.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapefileTest {
    private static final String CLIENTS = "Köln 6.95 50.94 120.5 / Bonn 7.1 50.73 80";
    private static final int POINT = 1;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final double[] KOELN = {6.95, 50.94};
    private static final double[] BONN = {7.1, 50.73};

    @TempDir
    Path folder;

    private final Map<String, byte[]> parts = new LinkedHashMap<>(Map.of(
            "shp", shapes(POINT, KOELN, BONN),
            "dbf", table(StandardCharsets.UTF_8, " Köln|120.5", " Bonn|80"),
            "prj", text(Layers.WGS_84)));

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Each shape is given as the x and y of its points, and is a null shape without any. A ring has five. */
    private static byte[] shapes(int type, double[]... shapes) {
        ByteBuffer file = ByteBuffer.allocate(1000).putInt(9994).position(100);
        for (int i = 0; i < shapes.length; i++) {
            ByteBuffer shape = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
            shape.putInt(shapes[i].length == 0 ? 0 : type);
            if (type % 10 == MULTIPOINT) {
                shape.position(36).putInt(shapes[i].length / 2);
            }
            if (type == POLYGON) {
                shape.position(36).putInt(shapes[i].length / 10).putInt(shapes[i].length / 2);
                IntStream.range(0, shapes[i].length / 10).forEach(ring -> shape.putInt(5 * ring));
            }
            Arrays.stream(shapes[i]).forEach(shape::putDouble);
            // The types above 10 go on with a height or a measure.
            shape.position(shape.position() + (type > 10 ? 16 : 0));
            file.putInt(i + 1).putInt(shape.position() / 2).put(shape.flip());
        }
        file.putInt(24, file.position() / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, type);
        return Arrays.copyOf(file.array(), file.position());
    }

    /** Each row is its mark for deletion, a name, a bar and a weight. */
    private static byte[] table(Charset encoding, String... rows) {
        ByteBuffer file = ByteBuffer.allocate(97 + 21 * rows.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {3, 120, 1, 1})
                .putInt(rows.length)
                .putChar((char) 97)
                .putChar((char) 21);
        file.put(32, text("NAME")).put(43, (byte) 'C').put(48, (byte) 10);
        file.put(64, text("POPULATION")).put(75, (byte) 'N').put(80, (byte) 10).put(96, (byte) 0x0D);
        Arrays.fill(file.array(), 97, file.capacity(), (byte) ' ');
        for (int i = 0; i < rows.length; i++) {
            String[] cells = rows[i].split("\\|", -1);
            file.put(97 + 21 * i, cells[0].getBytes(encoding)).put(118 + 21 * i - cells[1].length(), text(cells[1]));
        }
        return file.array();
    }

    private Path saved() throws IOException {
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            Files.write(folder.resolve("towns." + part.getKey()), part.getValue());
        }
        return folder.resolve("towns.shp");
    }

    private Path zipped(String... layers) throws IOException {
        Path file = folder.resolve("towns.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String layer : layers) {
                for (String extension : parts.keySet().stream().sorted().toList()) {
                    ZipEntry entry = new ZipEntry(layer + "." + extension.toUpperCase(Locale.ROOT));
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(parts.get(extension));
                }
            }
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 11, 21, 8, 18})
    void everyTypeOfPointIsRead(int type) throws IOException {
        parts.put("shp", shapes(type, KOELN, BONN));

        ClientFile file = read(saved());

        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(file.clients().isGeographic()).isTrue();
        assertThat(file.warnings()).isEmpty();
        assertThat(spell(read(folder.resolve("towns.dbf")))).isEqualTo(CLIENTS);
    }

    @Test
    void anArchiveMayBePipedAndHoldSeveralLayers() throws IOException {
        Path archive = zipped("__MACOSX/._a", "data/a", "data/b");

        assertRefused(archive).hasMessageContaining("`sheet`");
        try (InputStream in = Files.newInputStream(archive)) {
            ClientFile file = ClientReader.builder().sheet("b").build().read(in, "in");

            assertThat(spell(file)).isEqualTo(CLIENTS);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Köln,   ISO-8859-1,   88591,      0
            Köln,   IBM850,       OEM 850,    0
            Köln,   UTF-8,        65001,      3
            Köln,   UTF-8,        '',         87
            Köln,   windows-1252, '',         87
            Łódź,   ISO-8859-2,   28592,      0
            Łódź,   IBM852,       '',         35
            Омск,   windows-1251, ANSI 1251,  87
            Омск,   KOI8-R,       20866,      0
            חיפה,   windows-1255, '',         125
            髙松,   windows-31j,  Shift_JIS,  0
            """)
    void namesAreDecodedAsTheCodePageSays(String name, String encoding, String cpg, int driver) throws IOException {
        ClientFile file = read(savedWithName(name, encoding, cpg, driver));

        assertThat(file.clients().id(0)).isEqualTo(name);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Köln, windows-1252, '',     0
            Köln, windows-1252, UTF-8,  0
            Köln, windows-1252, System, 3
            Köln, UTF-8,        1252,   0
            Омск, windows-1251, '',     87
            """)
    void namesInDoubtNeedTheirEncoding(String name, String encoding, String cpg, int driver) throws IOException {
        Path file = savedWithName(name, encoding, cpg, driver);
        ClientReader told = ClientReader.builder().encoding(encoding).build();

        assertRefused(file).hasMessageContaining("`encoding");
        assertThat(told.read(file).clients().id(0)).isEqualTo(name);
    }

    private Path savedWithName(String name, String encoding, String cpg, int driver) throws IOException {
        byte[] table = table(Charset.forName(encoding), " " + name + "|120.5", " Bonn|80");
        table[29] = (byte) driver;
        parts.put("dbf", table);
        parts.put("cpg", text(cpg));
        return saved();
    }

    @Test
    void theIndexSaysWhichShapesCountAndInWhichOrder() throws IOException {
        parts.put("shp", shapes(POINT, new double[] {1, 2}, BONN, KOELN));
        // Offsets and lengths in pairs of bytes: the first row's shape was moved to the end.
        parts.put(
                "shx",
                ByteBuffer.allocate(116)
                        .position(100)
                        .putInt(78)
                        .putInt(10)
                        .putInt(64)
                        .putInt(10)
                        .array());

        assertThat(spell(read(saved()))).isEqualTo(CLIENTS);
        assertThat(spell(read(zipped("a")))).isEqualTo(CLIENTS);
    }

    /** A square of area 16 round (2, 2), less a hole of 1 round (1.5, 1.5), and an island of 1 round (9.5, 1.5). */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPolygonStandsAtTheCentroidOfItsPartsLessItsHoles(boolean clockwise) throws IOException {
        double[] rings = {9, 1, 9, 2, 10, 2, 10, 1, 9, 1, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 0, 0, 4, 4, 4, 4, 0, 0, 0};
        double[] mirrored = new double[rings.length];
        Arrays.setAll(mirrored, i -> i % 2 == 0 ? -rings[i] : rings[i]);
        parts.put("shp", shapes(POLYGON, clockwise ? rings : mirrored));
        parts.put("dbf", table(StandardCharsets.UTF_8, " Isles|1"));

        assertThat(spell(read(saved()))).isEqualTo(clockwise ? "Isles 2.5 2 1" : "Isles -2.5 2 1");
        Layers.assertSurvivesMutations(saved(), saved(), 200);
    }

    @Test
    void deletedRecordsAreSkippedAndNullShapesAreIncomplete() throws IOException {
        parts.put("shp", shapes(POINT, KOELN, BONN, new double[0], BONN));
        parts.put("dbf", table(StandardCharsets.UTF_8, " Köln|120.5", "*Old|1", " Lost|2", " Bonn|80"));

        ClientFile file = ClientReader.builder().skipIncomplete().build().read(saved());

        assertRefused(saved()).hasMessageContaining("skip-incomplete");
        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(codes(file)).isEqualTo("deleted-records skipped-rows");
    }

    @Test
    void whatIsNoLayerOfPointsIsRefused() throws IOException {
        parts.put("shp", shapes(3, KOELN, BONN));
        assertRefused(saved()).hasMessageContainingAll("a line", "centroids");
        parts.put("shp", shapes(MULTIPOINT, KOELN, new double[] {1, 2, 3, 4}));
        assertRefused(saved()).hasMessageContaining("record 2: the geometry is several points");
        parts.put("shp", shapes(POINT, KOELN));
        assertRefused(saved()).hasMessageContaining("do not belong together");
        parts.put("shp", Arrays.copyOf(shapes(POINT, KOELN, BONN), 150));
        assertRefused(saved()).hasMessageContaining("cut short");
        parts.put("shp", shapes(POINT, KOELN, BONN));
        parts.put("prj", text(Layers.WGS_84.replace("Degree", "Grad")));
        assertRefused(saved()).hasMessageContaining("degrees from Greenwich");
        parts.remove("dbf");
        assertRefused(zipped("a")).hasMessageContaining("lacks its .dbf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "dbf", "zip"})
    void aMutatedFileGivesClientsOrAnInputError(String extension) throws IOException {
        Path file = extension.equals("zip") ? zipped("a") : saved();

        Layers.assertSurvivesMutations(file, folder.resolve("towns." + extension), 200);
    }
}
