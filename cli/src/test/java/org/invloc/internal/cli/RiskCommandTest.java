package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One depot serves two towns, so it scores the other town's weight. Under a drift t, West's score over East's is at worst
 * 4(1 + t) / (10(1 − t)), which is 1 at t = 3/7 and 1.2 at t = 1/2.
 */
class RiskCommandTest {
    private static final String TOWNS = "id,x,y,weight\nWest,-1,0,10\nEast,0,0,4\n";

    @TempDir
    Path folder;

    private static Run west(String line, Object... values) {
        return Run.withInput(TOWNS, line + " - --target-sites West", values);
    }

    @Test
    void theWorstGapComesWithItsWeightsAndRival() {
        JsonNode risk = west("risk --json --drift 50%").json();

        assertThat(risk.get("worstGap").asDouble()).isCloseTo(0.2, within(1e-12));
        assertThat(risk.get("weights")).extracting(JsonNode::asDouble).containsExactly(5.0, 6.0);
        assertThat(risk.get("rival")).extracting(JsonNode::asText).containsExactly("East");
        assertThat(west("risk --drift 50%").out())
                .contains(
                        "If each forecast is within 50%, {West} is never more than 20% worse than the best set.",
                        "At worst it should have closed West and opened East.");
    }

    @Test
    void theBestSetStaysSoUntilAnotherDrawsLevel() {
        assertThat(west("risk --json --within 0").json().get("drift").asDouble())
                .isCloseTo(3.0 / 7, within(1e-12));
        assertThat(west("risk --within 0").out()).contains("within about 42.9%, {West} stays optimal", "Beyond that");
        assertThat(west("risk --drift 40%").out()).contains("stays optimal").doesNotContain("should have");
    }

    @Test
    void aGapWithoutLimitIsNoNumber() {
        assertThat(west("risk --json --drift 100%").json().get("worstGap").isNull())
                .isTrue();
        assertThat(west("risk --drift 100%").out()).contains("by any share at all", "unlimited");
    }

    @Test
    void aTargetThatTrailsByMoreTodayIsInfeasible() {
        Run east = Run.withInput(TOWNS, "risk - --target-sites East --within 10%");

        assertThat(east.exit()).isEqualTo(3);
        assertThat(east.out()).contains("even with today’s weights", "above 150%");
    }

    @Test
    void theCurveAndTheWorstWeightsAreWritten() throws IOException {
        Path curve = folder.resolve("curve.csv");
        Path page = folder.resolve("page.html");
        Path weights = folder.resolve("weights.csv");
        west("risk --out ? --report ?", curve, page);
        west("risk --drift 50% --out ?", weights);

        assertThat(Files.readAllLines(curve)).hasSize(12).last().asString().startsWith("0.5,optimal,0.2");
        assertThat(page).content().contains("The worst gap as demand drifts", "Best set in the worst case");
        assertThat(Run.invloc("locate ? --count 1 --column weight=new_weight", weights)
                        .out())
                .contains("The best set is {East}");
    }

    @Test
    void aSolveThatChangesNothingPointsToTheRiskWhereThereIsOne() {
        assertThat(west("solve").out()).contains("The command risk");
        assertThat(west("solve --objective p-centre").out())
                .contains("optimal already")
                .doesNotContain("risk");
    }

    @Test
    void whatCannotBeAssessedIsRefused() {
        west("risk --drift 1% --within 1%").isRefusal("Both --drift and --within");
        west("risk --drift 120%").isRefusal("--drift");
        west("risk --capacity 20").isRefusal("under capacities", "--capacity none");
        west("risk --objective p-centre").isRefusal("cannot be assessed");
    }
}
