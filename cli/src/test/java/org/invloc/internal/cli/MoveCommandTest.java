package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under squared distances the centroid, today at (1, 0), must reach the target. The heavy client shifts it most. */
class MoveCommandTest {
    private static final String PAIR = "id,x,y,weight\nHeavy,0,0,3\nLight,4,0,1\n";
    private static final String MOVE = "move - --norm squared --target 4,0 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --max-move none                | 4
            --move-cost 3                  | 12
            --max-move 3.5                 | 5
            """)
    void optionsSetPricesAndBounds(String options, double cost) {
        assertThat(Run.withInput(PAIR, MOVE + "--json " + options).optimalCost())
                .isCloseTo(cost, within(1e-9));
    }

    @Test
    void optionReplacesTheColumnsUnread() {
        String priced = "id,x,y,weight,cost_east\nHeavy,0,0,3,9\nLight,4,0,1,1\n";
        assertThat(Run.withInput(priced, MOVE + "--json").optimalCost()).isCloseTo(12, within(1e-9));
        assertThat(Run.withInput(priced.replace(",9", ",dear"), MOVE + "--json --move-cost 1")
                        .optimalCost())
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void textListsTheMoves() {
        assertThat(Run.withInput(PAIR, MOVE).out())
                .contains("costs 4 and moves 1 of 2 clients.")
                .containsPattern("Heavy +\\(0, 0\\) +\\(4, 0\\) +4 +4\n$");
        assertThat(Run.withInput(PAIR, "move - --norm squared --target 1,0").out())
                .startsWith("No client needs to move");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --norm squared --max-move 1   | 3 | No allowed moves
            --norm l2 --time-limit 1e-9   | 4 | --time-limit
            """)
    void statusHasItsExitCodeAndSentence(String options, int exit, String words) {
        Run run = Run.withInput(PAIR, "move - --target 4,0 " + options);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        assertThat(run.out()).contains(words);
    }

    @Test
    void writesFilesAndTakesAConfiguration() throws IOException {
        Path config = Files.writeString(
                folder.resolve("move.properties"), "move-cost=2\nout=moves.geojson\nreport=moves.html\n");
        assertThat(Run.withInput(PAIR, MOVE + "--config ?", config).out()).contains("costs 8 ");
        assertThat(folder.resolve("moves.geojson")).content().contains("LineString");
        assertThat(folder.resolve("moves.html")).content().contains("Heavy");
    }

    @Test
    void movesOnTheGlobeAreInDegreesAndKilometres(@TempDir Path folder) {
        Path lines = folder.resolve("moves.geojson");
        Run run = Run.withInput("lat,lon\n0,179.5\n", "move - --lat 0 --lon -179.5 --out ?", lines);
        assertThat(run.out()).contains("costs 111.195 ", "by up to 111.195 km");
        assertThat(lines).content().contains("MultiLineString", "[-180,0],[-179.5,0]");
    }

    @Test
    void movesThatAFarSiteBeatsAreNotSaidToWork() {
        Run run = Run.withInput("lat,lon\n-60,0\n-60,120\n-60,-110\n", "move - --lat 90 --lon 0");
        assertThat(run.out()).contains("costs at least", "not enough");
    }

    @Test
    void lineIsNoTargetForMoves() {
        Run.withInput(PAIR, "move - --target 0,0,1,1").isRefusal("not a line");
    }

    @Test
    void providersListsMoversAndFormats() {
        assertThat(Run.invloc("providers --json").json().findValuesAsText("kind"))
                .contains("mover");
        assertThat(Run.invloc("providers --json").json().get("formats").findValuesAsText("id"))
                .contains("xlsx");
        assertThat(Run.invloc("providers").out()).containsSubsequence("Movers", "File formats", "xlsx");
        assertThat(Run.invloc("providers").out()).containsPattern("\n  xlsx \\((\\S+\\.jar|classes)\\)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --max-move -1          | --max-move
            --max-move 10%         | "10%"
            --move-cost none       | --move-cost
            --mover crane          | crane
            --objective minimax    | Every installed move solver moves clients only for minisum
            --objective covering   | Every installed move solver moves clients only for minisum
            --objective max-cover  | Every installed move solver moves clients only for minisum
            --objective minisum --time-limit soon | "soon"
            --keep-total           | does not apply
            """)
    void whatCannotWorkIsRefused(String options, String words) {
        Run.withInput(PAIR, MOVE + options).isRefusal(words);
    }
}
