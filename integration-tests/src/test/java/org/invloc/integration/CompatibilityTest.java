package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the two promises of the manual's page on contributing. */
class CompatibilityTest {
    private static final Path PROMISED = Path.of("integration-tests/compatibility");

    @Test
    void publicSignaturesStay() throws IOException {
        assertListed("signatures.txt", Surface.signatures());
    }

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

    @ParameterizedTest
    @ValueSource(strings = {"result-format-1.json", "result-format-1.csv", "result-format-1.geojson"})
    void storedResultIsStillVerifiedUnderItsStoredConfiguration(String name) {
        Run run = Run.invloc(
                "verify ? --json --config ? --weights ?",
                Run.PAPER,
                PROMISED.resolve("configuration-1.properties"),
                PROMISED.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json().get("cost").asDouble()).isCloseTo(72.746061, within(1e-6));
    }
}
