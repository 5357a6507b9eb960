package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the promise that the files of a release open in every later one, and mean the same. */
class StoredResultsTest {
    private static final Path STORED = Path.of("integration-tests/compatibility");
    private static final String TOWNS = "examples/data/towns.csv";

    @ParameterizedTest
    @ValueSource(strings = {"result-format-1.json", "result-format-1.csv", "result-format-1.geojson"})
    void storedResultIsStillVerifiedUnderItsStoredConfiguration(String name) {
        Run run = Run.invloc(
                "verify ? --json --config ? --weights ?",
                Run.PAPER,
                STORED.resolve("configuration-1.properties"),
                STORED.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json().get("cost").asDouble()).isCloseTo(72.746061, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "plan, examples/data/stores.csv, json csv geojson",
        "sets, examples/data/towns.csv, json csv geojson",
        "rents, examples/data/towns.csv, json csv xlsx",
        "centre, examples/data/towns.csv, json",
        "globe, integration-tests/compatibility/islands.csv, json"
    })
    void storedPlanIsStillVerifiedAtItsStoredCost(String kind, String clients, String formats) throws IOException {
        for (String format : formats.split(" ")) {
            Run run = Run.invloc(
                    "verify ? --json --config ? --weights ?",
                    clients,
                    STORED.resolve(kind + "-1.properties"),
                    STORED.resolve(kind + "-format-1." + format));
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.json().get("warnings")).isEmpty();
            assertSame("cost", run.json(), stored(kind));
        }
    }

    @Test
    void storedSitesAndDistancesStillGiveTheStoredNetwork() throws IOException {
        JsonNode network = Run.invloc(
                        "locate ? --json --matrix ? --existing ? --max-closures 0 --opening-cost none --capacity none",
                        TOWNS,
                        "examples/data/road-minutes.csv",
                        STORED.resolve("network-sites-format-1.csv"))
                .json();
        assertThat(network.get("sites"))
                .containsExactlyInAnyOrderElementsOf(stored("network").get("sites"));
        assertSame(
                "value",
                Run.invloc("locate ? --json --count 3 --matrix ?", TOWNS, STORED.resolve("distances-format-1.csv"))
                        .json(),
                Run.invloc("locate ? --json --count 3 --sites examples/data/offers.csv", TOWNS)
                        .json());
    }

    @Test
    void storedWorstCaseStillHasItsGap() throws IOException {
        double gap = stored("risk").get("worstGap").asDouble();
        String line = "verify ? --matrix examples/data/road-minutes.csv --target-sites Brickworks,Mill,Quarry"
                + " --weights ? --within ?";
        Path weights = STORED.resolve("risk-format-1.json");
        assertThat(Run.invloc(line, TOWNS, weights, gap * 1.001).exit()).isZero();
        assertThat(Run.invloc(line, TOWNS, weights, gap * 0.999).exit()).isEqualTo(3);
    }

    @Test
    void storedMovesOnTheGlobeStillPutTheBestSiteOnTheTarget() {
        JsonNode site = Run.invloc(
                        "locate ? --json --column lon=new_lon --column lat=new_lat",
                        STORED.resolve("globe-moves-format-1.csv"))
                .json()
                .get("location");
        assertThat(site.get(0).asDouble()).isCloseTo(179.9, within(1e-6));
        assertThat(site.get(1).asDouble()).isCloseTo(-17.5, within(1e-6));
    }

    @Test
    void storedBudgetIsStillVerifiedAtTheShareThatItBought() throws IOException {
        Run run = Run.invloc(
                "verify ? --json --target 3,5 --within ? --weights ?",
                Run.PAPER,
                stored("budget").get("within").asText(),
                STORED.resolve("budget-format-1.json"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json().get("cost").asDouble()).isCloseTo(10, within(1e-6));
    }

    @Test
    void storedMovesStillPutTheBestSiteOnTheTarget() {
        Run run = Run.invloc("locate ? --json --column x=new_x --column y=new_y", STORED.resolve("moves-format-1.csv"));
        assertThat(run.json().get("location"))
                .hasSize(2)
                .allSatisfy(coordinate -> assertThat(coordinate.asDouble()).isCloseTo(2, within(1e-6)));
    }

    @Test
    void storedCurveIsStillTheAnswer() throws IOException {
        JsonNode today = Run.invloc("tradeoff ? --json --target 3,5 --steps 3", Run.PAPER)
                .json();
        for (int step = 0; step < 3; step++) {
            JsonNode point = stored("tradeoff").get("points").get(step);
            double share = point.get("within").asDouble();
            // A curve's shares are rounded, so the stored cost is that of a solve for the stored share.
            assertThat(today.get("points").get(step).get("within").asDouble()).isCloseTo(share, within(1e-3));
            JsonNode solved = Run.invloc("solve ? --json --target 3,5 --within " + share, Run.PAPER)
                    .json();
            assertSame("cost", solved, point);
        }
    }

    private static JsonNode stored(String kind) throws IOException {
        return new ObjectMapper()
                .readTree(STORED.resolve(kind + "-format-1.json").toFile());
    }

    private static void assertSame(String key, JsonNode today, JsonNode stored) {
        assertThat(today.get(key).asDouble()).as(key).isCloseTo(stored.get(key).asDouble(), withinPercentage(1e-4));
    }
}
