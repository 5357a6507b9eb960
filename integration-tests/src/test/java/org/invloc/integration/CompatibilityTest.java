package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the promise that programs and plug-ins written against a release keep working. */
class CompatibilityTest {
    private static final Path PROMISED = Path.of("integration-tests/compatibility");
    private static final Path RELEASED_PLUGIN = PROMISED.resolve("plugin-1.0.0.jar");

    @Test
    void optionsAndProvidersStay() throws IOException {
        assertListed("options.txt", Surface.options());
    }

    @Test
    void keysAndColumnsStay(@TempDir Path folder) throws IOException {
        assertListed("keys.txt", Surface.keys(folder));
    }

    private static void assertListed(String name, Set<String> today) throws IOException {
        Path current = Files.write(Path.of("integration-tests/target", name), today);
        List<String> promised = Files.readAllLines(PROMISED.resolve(name));
        assertThat(promised.stream().filter(line -> !today.contains(line)))
                .as("Promised in %s, but gone", name)
                .isEmpty();
        assertThat(today.stream().filter(line -> !promised.contains(line)))
                .as("Not promised yet. Hide it, or copy %s to %s", current, PROMISED)
                .isEmpty();
    }

    /** The costs are those of release 1.0.0, which {@link ExamplePluginTest} derives from tangent rows. */
    @ParameterizedTest
    @CsvSource({"--norm hexagonal, 49", "--objective excess --radius 1.5, 96.894132"})
    void pluginCompiledAgainstTheFirstReleaseGivesItsAnswer(String choice, double cost) {
        Run run = Run.invloc("solve ? --target 3,5 --json --plugins ? " + choice, Run.PAPER, RELEASED_PLUGIN);
        assertThat(run.optimalCost()).isCloseTo(cost, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--norm hexagonal", "--objective excess --radius 1.5"})
    void pluginCompiledAgainstTheFirstReleaseGetsNearEnoughUnchanged(String choice, @TempDir Path folder) {
        Path plan = folder.resolve("plan.json");
        String question = " ? --target 3,5 --json --keep-total --cost quadratic --plugins ? " + choice;
        Run solved = Run.invloc("solve" + question + " --within 5% --out ?", Run.PAPER, RELEASED_PLUGIN, plan);
        assertThat(solved.optimalCost()).isPositive();

        // The cheapest plan comes no nearer than it must.
        String verify = "verify" + question + " --weights ? --within ?";
        assertThat(Run.invloc(verify, Run.PAPER, RELEASED_PLUGIN, plan, "5%").exit())
                .isZero();
        assertThat(Run.invloc(verify, Run.PAPER, RELEASED_PLUGIN, plan, "4.9%").exit())
                .isEqualTo(3);
    }
}
