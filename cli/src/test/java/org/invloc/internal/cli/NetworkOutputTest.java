package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.cli.Run.invloc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four towns on a line, at 0, 2, 10 and 14, of weights 4, 2, 3 and 1. Sites stand at 0, 10 and, today, at 14. */
class NetworkOutputTest {
    private static final String NETWORK = "? --sites ? --existing ? ";

    @TempDir
    Path folder;

    private Path towns;
    private Path sites;
    private Path ours;

    @BeforeEach
    void writeFiles() throws IOException {
        towns = file("towns.csv", """
                id,x,y,weight,zip,Distance,=price
                007,0,0,4,01234,far,1.50
                =A1,2,0,2,99999,=1+1,-2
                lost,,,9,1,2,3
                _x0041_,10,0,3,,near,
                d,14,0,1,5,,7
                """);
        sites = file("sites.csv", "id,x,y,rent,owner\nWest,0,0,5,Ann\nMid,10,0,6,Bo\n");
        ours = file("ours.csv", "id,x,y,rent,built\nEast,14,0,20,1990\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run ask(String question, String options, Object... values) {
        Object[] all =
                Stream.concat(Stream.of(towns, sites, ours), Stream.of(values)).toArray();
        return invloc(question + " --skip-incomplete " + NETWORK + options, all);
    }

    /** East alone costs 56 + 24 + 12 + 20. West and Mid cost 4 + 4 + 11. */
    @Test
    void theBestSetIsComparedWithTodays() {
        JsonNode json = ask("locate", "--opening-cost rent --margins --json").json();

        assertThat(json.get("service"))
                .hasToString("{\"unit\":null,\"meanDistance\":0.8,\"longestDistance\":4,\"coveredShare\":1,"
                        + "\"notCovered\":0,\"transportCost\":8,\"openingCost\":11}");
        assertThat(json.at("/facilities/1"))
                .hasToString("{\"id\":\"Mid\",\"location\":[10,0],\"clients\":2,\"weight\":4,\"meanDistance\":1,"
                        + "\"longestDistance\":4,\"openingCost\":6,\"existing\":false}");
        assertThat(json.at("/existingNetwork/value").asDouble()).isEqualTo(112);
        assertThat(json.at("/changes/moves")).hasToString("[{\"from\":\"East\",\"to\":\"Mid\"}]");
        assertThat(json.get("margins")).hasToString("{\"West\":47,\"Mid\":22,\"East\":16}");
        assertThat(ask("locate", "--opening-cost rent --margins").out())
                .contains("move East to Mid, and open West.", "would fall by 93 (83%)")
                .containsPattern("East +closed +16 +20 +4 +open East");
    }

    @Test
    void todaysNetworkShowsHowFarItFallsShort() {
        assertThat(ask("locate", "--objective set-cover --radius 4").out())
                .containsPattern("Today’s network +Falls short")
                .containsPattern("Covered +100% +4 of 4 clients; 40% today");
        assertThat(ask("locate", "--count 2 --max-distance 4").out())
                .containsPattern("Longest distance +4 .*; 14 today");
    }

    @Test
    void aCoverNamesWhoIsLeftOutAndSaysWhenFewerSitesWouldDo() {
        assertThat(ask("locate", "--objective max-cover --radius 3").out())
                .contains("Not covered: _x0041_ and d.")
                .containsPattern("Covered +60% +2 of 4 clients; 10% today");
        assertThat(ask("locate", "--objective max-cover --radius 4 --count 3").out())
                .contains("Fewer would do: 2 sites");
    }

    /** Two sites of 5 must share the town at 2, and one is too small. */
    @Test
    void aRangeOfCountsHasAPointForEach() {
        JsonNode points =
                ask("locate", "--capacity 5 --count 1-2 --json").json().get("points");

        assertThat(points.findValuesAsText("status")).containsExactly("infeasible", "optimal");
        assertThat(points.at("/0/value").isNull()).isTrue();
        assertThat(points.at("/1/value").asDouble()).isEqualTo(14);
        assertThat(ask("locate", "--opening-cost rent --count 1-3").out())
                .startsWith("Of 1 to 3 sites, the cheapest set has 2: {West, Mid}, with a total cost of 19.");
    }

    @Test
    void aSplitClientCountsAtEachOfItsSites() throws IOException {
        Path map = folder.resolve("sites.geojson");
        JsonNode json = ask("locate", "--capacity 5 --count 2 --json --out-sites ?", map)
                .json();

        assertThat(json.get("facilities").findValuesAsText("weight")).containsExactly("5", "5");
        assertThat(json.get("facilities").findValuesAsText("longestDistance")).containsExactly("2", "8");
        assertThat(json.get("splits").findValuesAsText("share")).containsExactly("0.5", "0.5");
        assertThat(new ObjectMapper().readTree(map.toFile()).get("features").findValuesAsText("kind"))
                .containsExactly("site", "site", "line", "line", "line", "line", "line");
    }

    @Test
    void tablesKeepTheOtherColumnsOfTheRowsThatWereRead() {
        Path out = folder.resolve("out.csv");
        Path chosen = folder.resolve("chosen.csv");
        ask("locate", "--count 3 --out ? --out-sites ?", out, chosen);

        assertThat(out).hasContent("""
                id,x,y,weight,served_by,distance,zip,input_Distance,'=price
                007,0,0,4,West,0,01234,far,1.50
                '=A1,2,0,2,West,2,99999,'=1+1,-2
                _x0041_,10,0,3,Mid,0,,near,
                d,14,0,1,East,0,5,,7
                """);
        assertThat(chosen).hasContent("""
                id,x,y,clients,weight,mean_distance,longest_distance,existing,rent,owner,built
                West,0,0,2,6,0.6666666666666666,2,false,5,Ann,
                Mid,10,0,1,3,0,0,false,6,Bo,
                East,14,0,1,1,0,0,true,20,,1990
                """);
    }

    @Test
    void aWorkbookKeepsIdsAsText() throws IOException {
        Path out = folder.resolve("out.xlsx");
        ask("locate", "--out ?", out);

        try (ReadableWorkbook book = new ReadableWorkbook(out.toFile())) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("Answer", "Clients", "Sites");
            List<Row> rows = book.findSheet("Clients").orElseThrow().read();
            assertThat(rows.stream().map(row -> row.getCell(0)))
                    .allMatch(cell -> cell.getType() == CellType.STRING)
                    .extracting(Cell::getText)
                    .containsExactly("id", "007", "=A1", "_x005F_x0041_", "d");
            assertThat(rows.get(1).getCell(6).getText()).isEqualTo("01234");
            assertThat(rows.get(1).getCell(8).asNumber()).isEqualByComparingTo("1.5");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "geojson", "xlsx"})
    void aResultWithSharedIdsAndOtherColumnsReadsBack(String format) throws IOException {
        Path twins = file(
                "twins.csv", "name,x,y,weight,new weight,demand 2030\nTwin,0,0,4,1,2\nTwin,2,0,2,1,2\nC,10,0,3,1,2\n");
        Path out = folder.resolve("out." + format);
        invloc("solve ? --target-sites Twin#1,Twin#2 --out ?", twins, out);

        assertThat(invloc("verify ? --target-sites Twin#1,Twin#2 --weights ?", twins, out)
                        .out())
                .startsWith("Accepted");
        assertThat(invloc("locate ? --count 2 --json", twins).json().get("ids"))
                .hasToString("[\"Twin#1\",\"Twin#2\",\"C\"]");
    }

    @Test
    void moreClientsThanASheetHoldsAreRefusedBeforeTheTargetIsSought() {
        Run.withInput("x,y\n" + "1000,2000\n".repeat(1 << 20), "solve - --out ?", folder.resolve("out.xlsx"))
                .isRefusal("1048576 rows", ".csv");
    }

    @Test
    void twoOutputsCannotShareAName() {
        Path out = folder.resolve("out.csv");
        ask("locate", "--out ? --out-sites ?", out, out).isRefusal("--out-sites", "no other output");
    }
}
