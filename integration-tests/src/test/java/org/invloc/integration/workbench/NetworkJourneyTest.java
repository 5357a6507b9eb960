package org.invloc.integration.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.invloc.api.Option;
import org.invloc.internal.cli.Run;
import org.invloc.internal.study.inputs.StudyOptions;
import org.junit.jupiter.api.Test;

/** From a spreadsheet to a decision about a network. */
class NetworkJourneyTest extends AtWorkbench {
    @Test
    void fromUploadsToAComparisonThatOutlastsAReload() throws IOException {
        planner.open(DATA.resolve("towns.csv"));
        planner.press("#modes", "A network");
        planner.load("sites", DATA.resolve("offers.csv"));
        planner.load("existing", DATA.resolve("ours.csv"));
        assertThat(planner.headline()).startsWith("The best set is {Brickworks, Mill, Quarry}");
        planner.pin();
        planner.type("count", "4");
        String ofFour = planner.headline();
        planner.pin();
        assertThat(planner.save("CSV", "towns-locate.csv", folder)).content().contains("Alderby", "Brickworks");

        planner.reload();
        assertThat(planner.headline()).isEqualTo(ofFour);
        assertThat(planner.find("#pin").getText()).isEqualTo("Pinned");
        planner.compare();
        assertThat(planner.texts(".comparison h1").get(1)).isEqualTo(ofFour);
        assertThat(planner.texts(".comparison .setting > *")).containsExactly("Number of sites", "—", "4");
        assertThat(planner.texts(".comparison .map")).hasSize(2);

        planner.press(".comparison", "Open");
        assertThat(planner.headline()).startsWith("The best set is {Brickworks, Mill, Quarry}");
    }

    @Test
    void rentsAreOfferedAndThenAskForTheCostOfTransport() throws IOException {
        planner.drop("towns.csv", "id,x,y,weight\nWest,0,0,10\nEast,10,0,4\n");
        planner.press("#modes", "A network");
        planner.load(
                "sites",
                Files.writeString(folder.resolve("offers.csv"), "Depot,x,y,Rent a week\nMill,0,0,50\nQuay,10,0,50\n"));
        planner.press("[data-key=opening-cost]", "Use “Rent a week”");
        assertThat(planner.headline()).isEqualTo("What does transport cost?");

        // Mill alone costs 50 + 4 * 10 * 0.5, Quay alone 50 + 10 * 10 * 0.5, and both 100.
        planner.type("rate", "0.5");
        assertThat(planner.headline()).contains("Mill", "total cost of 70");

        planner.press("#questions", "What would make mine the best?");
        planner.type("target-sites", "Quay");
        planner.choose("#set-vary", "The sites’ rents");
        assertThat(planner.headline()).contains("opening cost");
        assertThat(planner.commandLine()).doesNotContain("--keep-total");
    }

    @Test
    void refusedSitesAreNotBlamedOnTheClients() throws IOException {
        planner.open(DATA.resolve("towns.csv"));
        planner.press("#modes", "A network");
        planner.load(
                "sites",
                Files.writeString(folder.resolve("offers.csv"), "name,x,y\nMill,9,9\nQuay,20,soon\nYard,30,9\n"));

        assertThat(planner.headline()).startsWith("The sites");
        assertThat(planner.find("#file-summary").getText()).startsWith("30 clients");
    }

    @Test
    void sitesArePickedOnTheMapOrByName() {
        planner.open(DATA.resolve("towns.csv"));
        planner.press("#modes", "A network");
        planner.load("sites", DATA.resolve("offers.csv"));
        planner.press("#questions", "What would make mine the best?");
        assertThat(planner.headline()).isEqualTo("Which sites are yours?");

        planner.clickMap(12, 11);
        planner.clickMap(9, 35);
        planner.type("target-sites", "Quarry");
        planner.clickMap(9, 35);

        assertThat(planner.texts("[data-key=target-sites] bdi")).containsExactly("Brickworks", "Quarry");
        assertThat(planner.headline()).contains("{Brickworks, Quarry}");
    }

    @Test
    void everyQuestionAndAimAnswersAsItsCommandLineDoes() {
        planner.openExample("30 towns, three depots, eight offers", "towns.csv");
        for (String question : List.of("solve", "tradeoff", "risk", "distances", "locate")) {
            planner.click("#questions [value=" + question + "]");
            assertRepeatedByItsCommandLine();
        }
        for (String aim : List.of("The shortest worst trip", "The most demand in reach")) {
            planner.choose("#set-objective", aim);
            assertRepeatedByItsCommandLine();
        }
    }

    @Test
    void everyOptionOfTheTableHasAField() {
        Set<Object> keys = new HashSet<>(Set.of("file"));
        for (String mode : List.of("depot", "network")) {
            planner.click("#modes :has(> [value=" + mode + "])");
            // The form is laid out at once, so there is no need to wait for the answers.
            keys.addAll((List<?>) planner.evaluate("""
                    [...document.querySelectorAll('#questions input')].flatMap((question) => {
                        question.click();
                        return [...document.querySelectorAll('.field')].map((field) => field.dataset.key);
                    })"""));
        }

        assertThat(keys)
                .containsAll(StudyOptions.all().stream().map(Option::key).toList());
    }

    @Test
    void clientsWithoutPlacesAreServedByATableOfTimes() throws IOException {
        Path times = Files.writeString(folder.resolve("times.csv"), "town,North,South\nWest,1,4\nEast,3,1\n");
        planner.drop("names.csv", "id,weight\nWest,10\nEast,4\n");
        planner.press("#reading", "Done");
        planner.press("#modes", "A network");
        planner.load("matrix", times);
        planner.type("count", "1");

        assertThat(planner.headline()).contains("North", "22");
        assertThat(planner.texts("#stage")).isEmpty();
    }

    private void assertRepeatedByItsCommandLine() {
        Run run = Run.invloc(planner.commandLine().replace("invloc ", "").replaceAll("\\w+\\.csv", DATA + "/$0"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out().lines().findFirst()).contains(planner.headline());
    }
}
