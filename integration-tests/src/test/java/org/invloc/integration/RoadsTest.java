package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the installation on the made-up valley, whose minutes by car are these.
 *
 * <pre>
 * from     weight  West  Hill  Pass  East  Quay
 * West        900     0     5    15     4     9
 * Hill        300     5     0    10     9    14
 * Pass        150     9    10     0     5    10
 * East        700     4     9    19     0     5
 * Quay        500     9    14    24     5     0
 * </pre>
 */
@DisabledOnOs(OS.WINDOWS)
class RoadsTest {
    private static final String INVLOC = "cli/target/invloc/bin/invloc ";
    private static final String EXTRACT = "examples/data/valley.osm.pbf";
    private static final String CLIENTS = " examples/data/valley.csv";
    private static final String VALLEY = CLIENTS + " --roads " + EXTRACT;

    @TempDir
    Path folder;

    private static Run shell(String command) throws Exception {
        return Shell.run(Path.of("").toAbsolutePath(), command);
    }

    private static JsonNode answer(String words) throws Exception {
        Run run = shell(INVLOC + words + " --json");
        assertThat(run.err()).isEmpty();
        return run.json();
    }

    @Test
    void limitsAndRadiiAreConvertedToTheUnitOfTheRoads() throws Exception {
        JsonNode near = answer("locate" + VALLEY + " --count 1 --max-distance 0.16h");
        assertThat(near.get("value").asDouble()).isCloseTo(3600 + 2700 + 750 + 2500, within(1.0));
        assertThat(near.get("maxDistance").asDouble()).isEqualTo(9.6);
        JsonNode cover = answer("locate" + VALLEY + " --objective max-cover --radius 3100m --by distance");
        assertThat(cover.get("value").asDouble()).isEqualTo(700 + 150 + 500);
    }

    @Test
    void planIsVerifiedOnItsRoadsAndOtherSettingsAreNamed() throws Exception {
        Path plan = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        // West trails East by 10,150 - 9,550, and a unit of Quay's or East's weight closes 4 of that.
        JsonNode solved =
                answer("solve" + VALLEY + " --target-sites West --master ortools --out " + plan + " --report " + page);
        assertThat(solved.get("cost").asDouble()).isCloseTo(150, within(0.1));
        assertThat(solved.get("credit").asText()).contains("OpenStreetMap contributors");
        assertThat(Files.readString(page)).contains(">Roads © OpenStreetMap contributors");

        String judge = " --target-sites West --weights " + plan;
        assertThat(answer("verify" + VALLEY + judge).get("accepted").asBoolean())
                .isTrue();
        assertThat(shell(INVLOC + "verify" + VALLEY + judge + " --travel foot").err())
                .contains("give --travel car.");
        assertThat(shell(INVLOC + "verify" + CLIENTS + judge).err()).contains("give --roads FILE --by time");
    }

    @Test
    void runsAtOnceShareOneImportFromAPipe() throws Exception {
        String run = "cat " + EXTRACT + " | JAVA_OPTS=-Dinvloc.cache=" + folder + " " + INVLOC + "locate" + CLIENTS
                + " --roads - --count 1";
        Run both = shell(run + " & " + run + "; wait");
        assertThat(both.err()).isEmpty();
        assertThat(both.out().lines().filter(line -> line.startsWith("The best set is {East}")))
                .hasSize(2);
        assertThat(folder.resolve("roads").toFile().list()).hasSize(1);
    }

    @Test
    void otherRunsOpenNoneOfItsJars() throws Exception {
        String loading = "JAVA_OPTS=-Xlog:class+load " + INVLOC + "locate --count 1";
        assertThat(shell(loading + VALLEY).out()).contains("lib/roads/");
        assertThat(shell(loading + CLIENTS).out()).contains("The best set").doesNotContain("lib/roads/");
    }

    @Test
    void tooSmallAHeapGetsOneMessage() throws Exception {
        Run run = shell("JAVA_OPTS='-Xmx14m -Dinvloc.cache=' " + INVLOC + "distances" + VALLEY);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).hasLineCount(1).contains("of memory", "-Xmx");
    }

    @Test
    void optionsThatWouldBeIgnoredAreRefused() {
        Run.invloc("locate" + VALLEY + " --matrix m.csv").isRefusal("Both --roads and --matrix");
        Run.invloc("locate" + VALLEY + " --norm great-circle").isRefusal("Both --roads and --norm");
        Run.invloc("locate" + CLIENTS + " --travel foot").isRefusal("--travel", "Give --roads");
        Run.invloc("distances ? --roads ?", Run.PAPER, EXTRACT).isRefusal("needs latitudes and longitudes");
        Run.invloc("locate" + CLIENTS + " --norm roads --count 1").isRefusal("Give --roads FILE.osm.pbf");
    }
}
