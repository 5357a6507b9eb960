package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** From a spreadsheet to a decision about one depot. */
class DepotJourneyTest extends AtWorkbench {
    @Test
    void fromAnUploadToSavedResults() throws IOException {
        Path file = Files.copy(DATA.resolve("paper-18.csv"), folder.resolve("paper.csv"));
        planner.open(file);
        assertThat(planner.headline()).startsWith("The best site is (6.17");

        planner.press("#questions", "What would make mine the best?");
        assertThat(planner.headline()).isEqualTo("Where is your depot?");
        planner.type("target", "3,5");
        planner.type("within", "0");
        planner.choose("#set-cost", "The least in all");
        planner.press("#settings", "Keep the total");
        planner.press("#settings", "Count changes as shares");
        assertThat(planner.headline()).isEqualTo("Making (3, 5) optimal costs 72.7461 and changes 10 of 18 weights.");

        assertThat(planner.save("Report", "paper-solve.html", folder)).content().contains("costs 72.7461");
        JsonNode layer = new ObjectMapper()
                .readTree(planner.save("GeoJSON", "paper-solve.geojson", folder).toFile());
        assertThat(layer.get("features").size()).isGreaterThanOrEqualTo(18);
        Path workbook = planner.save("Workbook", "paper-solve.xlsx", folder);
        planner.press("#questions", "Does my own plan work?");
        planner.load("weights", workbook);
        assertThat(planner.headline()).startsWith("Accepted").contains("72.7461");
    }

    @Test
    void everyQuestionAnswersAsItsCommandLineDoes() {
        for (String question : List.of("locate", "solve", "tradeoff", "risk", "move", "map")) {
            planner.click("#questions [value=" + question + "]");
            String line = planner.commandLine();

            assertThat(line).startsWith("invloc " + question + " stores.csv");
            Run run = Run.invloc(line.replace("invloc ", "").replace("stores.csv", DATA + "/stores.csv"));
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out().lines().findFirst()).contains(planner.headline());
        }
    }

    @Test
    void theAnswerFollowsADragBeforeItEnds() {
        String before = planner.headline();
        new Actions(planner.driver())
                .clickAndHold(planner.find(".pin"))
                .moveByOffset(-60, 50)
                .perform();
        planner.await("an answer in mid-drag", () -> !planner.headline().equals(before));
        new Actions(planner.driver()).release().perform();
        planner.settle();

        double[] depot = depot();
        assertThat(depot[0]).isLessThan(26);
        assertThat(depot[1]).isLessThan(22);
        assertThat(planner.headline()).contains("(" + target().replace(",", ", ") + ")");
    }

    @Test
    void theKeyboardMovesTheDepotAndASlider() {
        planner.find(".pin").sendKeys(Keys.ARROW_LEFT);
        planner.find("[data-key=within] [type=range]").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        planner.settle();

        assertThat(depot()[0]).isLessThan(28);
        assertThat(planner.headline()).contains("within 1.8%");
    }

    @Test
    void theKeyboardWorksAMenu() {
        // Past the two views to the examples, and there to the second.
        new Actions(planner.driver())
                .sendKeys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER, Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform();

        planner.await("the example", () -> planner.headline().startsWith("The best set is"));
        assertThat(planner.texts("#examples button")).isEmpty();
    }

    @Test
    void aClickPlacesTheDepotOnTheGlobeAndTilesWaitToBeAskedFor() {
        // The addresses are only noted, so no tile is fetched.
        planner.driver().executeScript("""
                window.asked = [];
                Object.defineProperty(HTMLImageElement.prototype, 'src', { set: (url) => asked.push(url) });
                """);
        planner.openExample("Made-up demand", "europe.csv");
        planner.clickMap(8.68, 50.11);

        assertThat(Double.parseDouble(planner.find("#set-lat").getDomProperty("value")))
                .isCloseTo(50.11, within(0.01));
        assertThat(planner.commandLine()).contains("--lon 8.68");
        assertThat((List<?>) planner.evaluate("asked")).isEmpty();

        planner.click("#tiles");
        assertThat(planner.evaluate("asked[0]")).asString().startsWith("https://tile.openstreetmap.org/");

        planner.drop("private.csv", "id,lat,lon\nA,50,8\nB,51,9\nC,50,10\n");
        assertThat(planner.find("#tiles").isSelected()).isFalse();
        assertThat(planner.texts(".tiles img")).isEmpty();
    }

    @Test
    void aPlaceCopiedFromAWebMapFillsBothFields() {
        planner.openExample("Made-up demand", "europe.csv");
        planner.type("lat", "52.45, -1.2");

        assertThat(planner.headline()).contains("52.45°N, 1.2°W");
    }

    @Test
    void aRemedyInAnAnswerIsAButton() {
        planner.press("#folds", "The allowed changes");
        planner.type("max-increase", "5%");
        planner.type("max-decrease", "5%");
        planner.type("within", "0");
        assertThat(planner.headline()).startsWith("No allowed change");

        planner.press("#answer", "Near enough: 1.71%");

        assertThat(planner.headline()).contains("within 1.71%");
    }

    private String target() {
        return planner.find("#set-target").getDomProperty("value");
    }

    private double[] depot() {
        return Stream.of(target().split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
