package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    /** The middle is optimal once both ends weigh the same, and so is the lighter end. */
    private static final String TWO_ENDS = "id,x,y,weight\nWest,-2,0,10\nEast,0,0,4\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target -1,0                                          | 6
            --target-id West                                       | 0
            --target-id East --cost-increase 2 --cost-decrease 3   | 12
            --target -1,0 --cost-decrease 3 --max-increase 50%     | 14
            --target -1,0 --cost-increase 3 --max-decrease 1       | 16
            --target -1,0 --cost-decrease 3 --keep-total           | 12
            --target -1,0 --cost chebyshev                         | 3
            --target -1,0 --cost hamming --max-increase 1          | 1
            """)
    void optionsSetCostsAndBounds(String options, double cost) {
        assertThat(Run.withInput(TWO_ENDS, "solve - --json " + options).optimalCost())
                .isCloseTo(cost, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target 3,5                                    | optimal     | 0 | costs 72.7461
            --target 3,5 --method paper                     | approximate | 0 | not proved
            --target 20,5                                   | infeasible  | 3 | a small step to the
            --target 3,5 --method paper --max-iterations 3  | limit       | 4 | at least
            --target 3,5 --time-limit 1e-9                  | limit       | 4 | --time-limit
            """)
    void statusHasItsExitCodeAndSentence(String options, String status, int exit, String words) {
        Run json = Run.invloc("solve ? --json " + options, Run.PAPER);
        assertThat(json.json().get("status").asText()).isEqualTo(status);
        assertThat(json.exit()).isEqualTo(exit);
        assertThat(Run.invloc("solve ? " + options, Run.PAPER).out()).contains(words);
    }

    @Test
    void targetOutsideTheHullWarnsThatAllWeightsAreZero() {
        Run run = Run.withInput(TWO_ENDS, "solve - --target 5,5 --json");
        assertThat(run.optimalCost()).isEqualTo(14);
        assertThat(run.json().findValuesAsText("code")).containsExactly("all-weights-zero");
        assertThat(run.err()).contains("--keep-total");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --norm l2                                      | --target X,Y
            --target 3                                     | "3"
            --target 3,NaN                                 | "3,NaN"
            --target 1,1 --target-id West                  | given twice
            --target 1,1 --target 2,2                      | --target is given twice
            --target 1,1 --within 2                        | 2% or 200%
            --target 1,1 --planar --degrees                | Give one
            --target-id North                              | "North"
            --lat 1 --lon 2                                | --target X,Y
            --target 1,1 --objective minimux               | Choose from: minimax, minisum
            --target 1,1 --norm manhattan                  | l1 (city blocks)
            --target 1,1 --norm l0.5                       | l0.5
            --target 1,1 --mastr dual                      | Choose from: --master
            --target 1,1 --set radios=2                    | Choose from: radius
            --target 1,1 --objective covering              | --radius
            --target 1,1 --objective line                  | X1,Y1,X2,Y2
            --target 1,1 --master dual --cost hamming      | ojalgo
            --target 1,1 --cost hamming                    | --max-increase
            --target 1,1 --max-increase -5%                | "-5%"
            --target 1,1 --time-limit 0                    | more than zero
            --target 1,1 --grid 3                          | does not apply
            --target 1,1 --plugins nowhere.jar             | nowhere.jar
            """)
    void badUsageGetsOneMessageAndLeavesTheOldOutput(String options, String words) throws IOException {
        Path out = Files.writeString(folder.resolve("old.csv"), "old");
        Run.withInput(TWO_ENDS, "solve - --out ? " + options, out).isRefusal(words);
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void placesOnTheGlobeSayWhichNumberIsTheLatitude() {
        String places = "name,lat,lon,weight\nHeavy,10,20,9\nLight,11,22,1\n";
        assertThat(Run.withInput(places, "locate -").out()).contains("latitude 10, longitude 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve --target 3,5", "map --grid 3", "move --target 3,5"})
    void reportShowsTodaysBestSite(String command) {
        Path page = folder.resolve("page.html");
        assertThat(Run.invloc(command + " ? --norm l1 --report ?", Run.PAPER, page)
                        .exit())
                .isZero();
        assertThat(page).content(StandardCharsets.UTF_8).contains("paper-18.csv", "Best site today", "(6, 5)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"locate", "verify --target 3,5 --weights " + Run.PAPER})
    void everyQuestionHasAPage(String command) {
        Path page = folder.resolve("page.html");
        Run.invloc(command + " ? --report ?", Run.PAPER, page);
        assertThat(page).content(StandardCharsets.UTF_8).contains("paper-18.csv");
    }

    @Test
    void resultSaysWhetherTheTotalWasKept() {
        assertThat(Run.withInput(TWO_ENDS, "solve - --target -1,0 --json --keep-total")
                        .json()
                        .get("keepTotal")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void epsilonWithoutThePapersMethodGetsAWarning() {
        assertThat(Run.withInput(TWO_ENDS, "solve - --target -1,0 --epsilon 0.1")
                        .err())
                .contains("--method paper");
    }

    @Test
    void inputIsNotOverwritten() throws IOException {
        Path clients = Files.writeString(folder.resolve("clients.csv"), TWO_ENDS);
        Run.invloc("solve ? --target -1,0 --out ?", clients, clients).isRefusal("clients.csv");
        assertThat(clients).hasContent(TWO_ENDS);
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        Run run = Run.withInput(TWO_ENDS.replace("st,", "st\u001b[2J,"), "solve - --target -1,0 --keep-total");
        assertThat(run.out()).contains("West", "East").doesNotContain("\u001b");
    }

    @Test
    void aRadiusThatTheSolverReadsIsAlsoDrawn(@TempDir Path pages) throws IOException {
        Path page = pages.resolve("page.html");
        String fullWidthTwo = "２";
        Run run = Run.invloc(
                "solve ? --target 3,5 --objective covering --radius ? --report ?", Run.PAPER, fullWidthTwo, page);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readString(page)).contains("Covered within 2");
    }
}
