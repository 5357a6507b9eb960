package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three towns along a road. Two depots leave one town unserved, so {A, C} scores 2, {B, C} 5, and {A, B} 27. */
class SiteSetCommandsTest {
    private static final String TOWNS = "id,x,y,weight\nA,0,0,5\nB,1,0,2\nC,10,0,3\n";

    /** A path of four nodes whose middle edge is long, and P = 2. */
    private static final String GRAPH = "4 3 2\n1 2 1\n2 3 10\n3 4 2\n";

    @TempDir
    Path folder;

    private Path roads;

    @BeforeEach
    void writeRoads() throws IOException {
        roads = Files.writeString(folder.resolve("roads.csv"), "town,North,South\nA,1,4\nB,2,1\nC,3,1\n");
    }

    @Test
    void locateListsWhatEachSiteServes() {
        assertThat(Run.withInput(TOWNS, "locate - --count 2").out())
                .contains("The best set is {A, C}", " of 2.")
                .containsPattern("A +2 +7 +0.2857 +1\n");
    }

    @Test
    void anUnusedRadiusPointsToTheObjectiveForSetsThatReadsIt() {
        Run.withInput(TOWNS, "locate - --count 2 --radius 3").isRefusal("or give --objective max-cover");
    }

    /** A scores 32, B 32 and C 68. */
    @Test
    void withoutACountOneSiteIsChosen() {
        JsonNode best =
                Run.withInput(TOWNS, "locate - --objective p-median --json").json();
        assertThat(best.get("sites")).hasSize(1);
        assertThat(best.get("value").asDouble()).isEqualTo(32);
    }

    @Test
    void columnsOfTheMatrixAndOfTheClientsAreNamedAlike() throws IOException {
        Path trips = Files.writeString(folder.resolve("trips.csv"), "a,b,km,min\nA,N,1,7\nB,N,2,8\n");
        String line =
                "locate - --json --matrix ? --column from=a --column to=b --column distance=min --column weight=w2";
        JsonNode best = Run.withInput("id,w1,w2\nA,1,2\nB,1,3\n", line, trips).json();
        assertThat(best.get("value").asDouble()).isEqualTo(2 * 7 + 3 * 8);
    }

    @Test
    void fixedSitesCountTowardTheSet() {
        JsonNode best = Run.withInput(TOWNS, "locate - --count 2 --fixed-sites B --json")
                .json();
        assertThat(best.get("sites")).map(JsonNode::asText).containsExactly("B", "C");
        assertThat(best.get("value").asDouble()).isEqualTo(5);
    }

    @Test
    void solveSaysWhichSiteWouldCloseAndWhichOpen() {
        assertThat(Run.withInput(TOWNS, "solve - --target-sites B,C").out())
                .contains("Making {B, C} optimal shifts 3 of", "150% worse", "move B to A");
    }

    @Test
    void verifyAndTradeOffTakeASet() {
        Path result = folder.resolve("result.json");
        Run.withInput(TOWNS, "solve - --target-sites B,C --fixed-sites C --out ?", result);
        Run verified = Run.withInput(TOWNS, "verify - --target-sites C,B --weights ?", result);
        assertThat(verified.out()).startsWith("Accepted");
        assertThat(verified.err()).contains("give --fixed-sites C.");
        assertThat(Run.withInput(TOWNS, "tradeoff - --target-sites B,C --steps 2")
                        .out())
                .containsPattern("0% +3 +proved");
    }

    /** North scores 18 and South 25, and each unit taken from A closes 3 of the gap. */
    @Test
    void matrixNeedsNoCoordinates() {
        String towns = "id,weight\nA,5\nB,2\nC,3\n";
        assertThat(Run.withInput(towns, "solve - --matrix ? --target-sites South --json", roads)
                        .optimalCost())
                .isCloseTo(7.0 / 3, within(1e-9));
    }

    @Test
    void matrixIsNotOverwritten() {
        Run.withInput(TOWNS, "locate - --matrix ? --out ?", roads, roads).isRefusal("roads.csv");
    }

    @Test
    void graphBringsItsOwnCandidatesAndCount() {
        assertThat(Run.withInput(GRAPH, "locate - --json").json().get("value").asDouble())
                .isEqualTo(3);
        assertThat(Run.withInput(GRAPH, "locate - --json --fixed-sites 1,2")
                        .json()
                        .get("value")
                        .asDouble())
                .isEqualTo(22);
        Run.withInput(GRAPH, "solve - --target-id 1").isRefusal("--target-sites");
        Run.withInput(GRAPH, "map - --grid 2").isRefusal("graph");
        Run.withInput(GRAPH, "move - --target 1,1").isRefusal("graph");
    }

    @Test
    void backslashKeepsACommaInAnId() {
        String towns = TOWNS.replace("A,", "\"Portland, OR\",");
        assertThat(Run.withInput(towns, "solve - --json --target-sites ?", "Portland\\, OR, C")
                        .optimalCost())
                .isZero();
    }

    @Test
    void sitesThatAConfigurationHoldsForMapLeaveSolveAlone() throws IOException {
        Path config = Files.writeString(folder.resolve("study.properties"), "sites=elsewhere.csv\ntarget=0,0\n");
        assertThat(Run.withInput(TOWNS, "solve - --json --config ?", config).optimalCost())
                .isZero();
    }

    @Test
    void oneConfigurationServesLocateAndSolve() throws IOException {
        Path config = Files.writeString(folder.resolve("study.properties"), "matrix=roads.csv\ncount=2\n");
        assertThat(Run.withInput(TOWNS, "locate - --json --config ?", config)
                        .json()
                        .get("value")
                        .asDouble())
                .isEqualTo(10);
        assertThat(Run.withInput(TOWNS, "solve - --json --config ? --target-sites North", config)
                        .optimalCost())
                .isZero();
    }

    /** North scores 18. Under l1, C is a median once it weighs as much as A and B together. */
    @Test
    void configurationMayHoldAMatrixForSetsAndANormForPlaces() throws IOException {
        Path config = Files.writeString(folder.resolve("study.properties"), "matrix=roads.csv\nnorm=l1\n");
        assertThat(Run.withInput(TOWNS, "locate - --json --config ?", config)
                        .json()
                        .get("value")
                        .asDouble())
                .isEqualTo(18);
        assertThat(Run.withInput(TOWNS, "solve - --json --config ? --target 10,0", config)
                        .optimalCost())
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void verifyNoticesAMatrixThatSolveDidNotHave() throws IOException {
        Path result = folder.resolve("result.json");
        Path own = Files.writeString(folder.resolve("own.csv"), "id,A,B,C\nA,0,1,2\nB,1,0,1\nC,2,1,0\n");
        Run.withInput(TOWNS, "solve - --target-sites B,C --out ?", result);
        assertThat(Run.withInput(TOWNS, "verify - --target-sites B,C --matrix ? --weights ?", own, result)
                        .err())
                .contains("leave out --matrix");
        assertThat(Run.withInput(TOWNS, "verify - --target 0,0 --weights ?", result)
                        .err())
                .contains("--target-sites B,C");
    }

    @Test
    void traceOfThePapersMethodNamesTheRivalSets() {
        assertThat(Run.withInput(TOWNS, "solve - --target-sites B,C --method paper")
                        .out())
                .containsPattern("\n +1 +\\{A, C} ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            locate --sites depots.csv                  | no such file
            locate --fixed-sites A                     | --count 2
            locate --count 4                           | --count: 4 sites
            locate --count two                         | "two"
            locate --count 2 --column from=town        | --matrix
            locate --count 2 --objective max-cover     | --radius
            locate --count 2 --objective minimax       | candidate sites
            solve --count 2 --target 0,0               | --target-sites
            solve --target-sites A,,C                  | "A,,C"
            solve --target-sites A,D                   | "D"
            solve --target-sites A,c                   | Did you mean "C"?
            solve --target-sites A --target-id A       | given twice
            solve --target-sites A,B --count 3         | 3
            solve --target-sites A,B --fixed-sites C   | "C"
            """)
    void whatCannotWorkIsRefused(String line, String words) {
        Run.withInput(TOWNS, line + " -").isRefusal(words);
    }
}
