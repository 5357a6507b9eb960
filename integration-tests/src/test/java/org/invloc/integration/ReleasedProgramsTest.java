package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the programs of the released manuals against today's code, and expects the answers of their release. */
class ReleasedProgramsTest {
    private static final Path PROGRAMS = Path.of("integration-tests/compatibility/programs");
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

    @TempDir
    static Path folder;

    @BeforeAll
    static void compileAll() throws IOException {
        compile(PROGRAMS, folder.resolve("classes"));
        for (String plugin : new String[] {"city", "examples/plugin"}) {
            Path main = PROGRAMS.resolve(plugin).resolve("src/main");
            Path classes = folder.resolve(plugin);
            compile(main, classes);
            JdkTools.jar(folder.resolve(classes.getFileName() + ".jar"), classes, main.resolve("resources"));
        }
    }

    private static void compile(Path sources, Path classes) throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            JdkTools.compile(
                    classes,
                    files.filter(file -> file.toString().endsWith(".java")).toList());
        }
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({
        "Depot.out, Depot",
        "Fragments.out, Fragments",
        "Embedding.out, org.invloc.examples.Embedding",
        "RankDepots.out, org.invloc.examples.RankDepots examples/data/paper-18.csv",
        "PaperExperiments.out, org.invloc.examples.PaperExperiments"
    })
    void aProgramPrintsWhatItDid(String stored, String command) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path libraries = Path.of("cli/target/invloc/lib").toAbsolutePath();

        Run run = Shell.run(
                PROGRAMS, "'%s' -cp '%s:%s/*' %s".formatted(java, folder.resolve("classes"), libraries, command));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(rounded(run.out())).isEqualTo(rounded(Files.readString(PROGRAMS.resolve(stored))));
    }

    /** The last digits of a number are not promised. */
    private static String rounded(String output) {
        return DECIMAL.matcher(output)
                .replaceAll(number -> new BigDecimal(number.group())
                        .round(MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    @ParameterizedTest
    @CsvSource({
        "city.jar, --norm city --set city.delay=3, 39",
        "city.jar, --norm city --subproblem city-median --set city.delay=3, 39",
        "city.jar, --objective fatigue, 88.1195",
        "city.jar, --objective fatigue --within 5%, 46.8369",
        "plugin.jar, --objective excess --radius 1.5 --norm hexagonal, 52"
    })
    void aPluginGivesTheCostThatItsManualShows(String jar, String options, double cost) {
        Path clients = PROGRAMS.resolve("examples/data/paper-18.csv");

        Run run = Run.invloc("solve ? --target 3,5 --json --plugins ? " + options, clients, folder.resolve(jar));

        assertThat(run.optimalCost()).isCloseTo(cost, withinPercentage(1e-4));
    }

    @Test
    void aPluginsFormatIsRead() {
        Run run = Run.withInput(
                "STOPS\nx=1 y=2 weight=30\nx=4 y=6 weight=10\n",
                "locate - --json --plugins ?",
                folder.resolve("city.jar"));

        assertThat(run.json().get("value").asDouble()).isCloseTo(50, withinPercentage(1e-6));
    }
}
