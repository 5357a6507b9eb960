package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.invloc.api.Candidates;
import org.invloc.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that bring their own candidates and distances. */
class GraphTest {
    private static final String PMED = " 4 5 2 ~1 2 1~2 3 2~3 4 3~1 4 20~2 1 5~";
    private static final String EXPLICIT =
            "DIMENSION: 4~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: %s~EDGE_WEIGHT_SECTION~%s~EOF";

    @Test
    void distancesAreShortestPathsAndTheLastOfRepeatedEdgesCounts() {
        Candidates nodes = nodesOf(read(PMED));

        assertThat(MatrixTest.spell(nodes)).isEqualTo("1 2 3 4: 0 5 7 10 / 5 0 2 5 / 7 2 0 3 / 10 5 3 0");
        assertThat(nodes.count()).isEqualTo(2);
    }

    @Test
    void aLengthWhoseCommaMayGroupDigitsIsRefused() {
        assertRefused(() -> read(PMED.replace("20", "1,020"))).hasMessageContaining("the length is \"1,020\"");
    }

    @Test
    void aGraphInTwoPartsHasUnreachablePairs() {
        ClientFile file = read("4 3 2~1 2 1~3 4 2~3 4 2");

        assertThat(MatrixTest.spell(nodesOf(file))).isEqualTo("1 2 3 4: 0 1 - - / 1 0 - - / - - 0 2 / - - 2 0");
        assertThat(Samples.codes(file)).isEqualTo("unreachable-pairs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4 6 2~1 2 1~2 3 2~3 4 3", "3 2 1~1 2 1~2 9 2", "3 2 1~1 1 1~2 2 2"})
    void aTableWhoseFirstRowDoesNotFitStaysATable(String table) {
        ClientReader.Builder numbered =
                ClientReader.builder().column("x", "1").column("y", "2").column("weight", "3");

        assertThat(read(numbered, table).clients().hasPlaces()).isTrue();
    }

    @Test
    void aGraphThatIsCutShortIsRefused() {
        assertRefused(() -> read("3 90 1~" + "1 2 1~2 3 1~".repeat(30)))
                .hasMessageContaining("90 edges, but there are 60");
    }

    @Test
    void aFileOfSitesKeepsSomeNodes(@TempDir Path folder) throws IOException {
        CandidateReader reader = CandidateReader.builder(ClientReader.builder().build())
                .sites(Files.writeString(folder.resolve("sites"), "id\n4\n2\n"))
                .build();

        assertThat(MatrixTest.spell(reader.read(read(PMED).clients()).candidates()))
                .isEqualTo("4 2: 10 5 / 5 0 / 3 2 / 0 5");
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 9999 1 2 3 1 9999~4 5 2 4 9999 6~3 5 6 9999",
        "UPPER_ROW, 1 2 3 4~5 6",
        "LOWER_COL, 1 2 3 4 5 6",
        "LOWER_ROW, 1 2 4 3 5 6",
        "UPPER_COL, 1 2 4 3 5 6",
        "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
        "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0"
    })
    void everyExplicitFormatGivesTheSameMatrix(String format, String numbers) {
        assertThat(MatrixTest.spell(nodesOf(readExplicit(EXPLICIT.formatted(format, numbers)))))
                .isEqualTo("1 2 3 4: 0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 6 0");
    }

    @Test
    void aDepotIsASiteButNoClient() {
        ClientFile file = readExplicit(
                EXPLICIT.formatted("UPPER_ROW", "1 2 3 4 5 6~DEMAND_SECTION~1 0~2 7~3 8~4 9~DEPOT_SECTION~1~-1"));

        assertThat(MatrixTest.spell(nodesOf(file))).isEqualTo("1 2 3 4: 1 0 4 5 / 2 4 0 6 / 3 5 6 0");
        assertThat(file.clients().weight(0)).isEqualTo(7);
    }

    @Test
    void theMatrixStaysWhenAFailedGeocodeIsLeftOut() {
        String places = "DISPLAY_DATA_SECTION~1 500000 4000000~2 0 0~3 500100 4000000~4 500200 4000000";
        ClientFile file = read(
                ClientReader.builder().placesOptional().skipIncomplete(),
                EXPLICIT.formatted("UPPER_ROW", "1 2 3 4 5 6~" + places));

        assertThat(MatrixTest.spell(nodesOf(file))).isEqualTo("1 2 3 4: 0 1 2 3 / 2 4 0 6 / 3 5 6 0");
    }

    @ParameterizedTest
    @CsvSource({
        "UPPER_ROW, 1 2 3 4 5, fewer distances",
        "UPPER_ROW, 1 2 3 4 5 6~7, line 6: there are more",
        "UPPER_ROW, 1 2 -3 4 5 6, line 5: a distance is \"-3\"",
        "UPPER_ROW, '1 2 3 4 5 1,234', without commas",
        "FUNCTION, 1, FULL_MATRIX"
    })
    void aWrongExplicitMatrixIsRefused(String format, String numbers, String message) {
        assertRefused(() -> readExplicit(EXPLICIT.formatted(format, numbers))).hasMessageContaining(message);
    }

    @Test
    void aDamagedGraphIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(15);
        String explicit = EXPLICIT.formatted("UPPER_ROW", "1 2 3 4 5 6~DISPLAY_DATA_SECTION~1 0 0~2 1 0~3 0 1~4 1 1");
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = MatrixTest.damaged(trial % 2 == 0 ? PMED : explicit, random);
            try {
                assertThat(read(ClientReader.builder().placesOptional(), bytes)
                                .clients()
                                .size())
                        .isPositive();
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("in");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 999);
    }

    private static ClientFile readExplicit(String text) {
        return read(ClientReader.builder().placesOptional(), text);
    }

    private static Candidates nodesOf(ClientFile file) {
        return file.clients().attachment(Candidates.class).orElseThrow();
    }
}
