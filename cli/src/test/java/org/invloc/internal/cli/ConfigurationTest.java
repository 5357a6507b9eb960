package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
    @TempDir
    Path folder;

    private Run solve(String configuration, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("invloc.properties"), configuration);
        return Run.invloc("solve ? --json --config ? " + options, Run.PAPER, file);
    }

    @Test
    void fileChoosesTheProvidersAndTheCommandLineWins() throws IOException {
        Run run = solve("target=2,2\nobjective=minimax\nmaster=ortools\n", "--objective minisum");
        assertThat(run.optimalCost()).isCloseTo(101.245763, within(1e-6));
        assertThat(run.json().at("/providers/master").asText()).isEqualTo("ortools");
    }

    @Test
    void typedTargetReplacesAConfiguredOneOfAnotherForm() throws IOException {
        assertThat(solve("target-id=7\n", "--target 3,5").optimalCost()).isCloseTo(72.746061, within(1e-6));
    }

    @Test
    void storedFileMayBeInWindows1252AndGiveAWideShareAsANumber() throws IOException {
        Path clients = Files.writeString(folder.resolve("towns.csv"), "id,x,y,w\nKöln,0,0,1\nBonn,4,0,2\n");
        Path file = Files.writeString(
                folder.resolve("old.properties"), "target-id=Köln\nwithin=2\n", Charset.forName("windows-1252"));

        assertThat(Run.invloc("solve ? --json --config ?", clients, file)
                        .json()
                        .at("/within")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void pathsStartAtTheFilesFolder() throws IOException {
        solve("target=3,5\nout=result.csv\n", "");
        assertThat(folder.resolve("result.csv")).content().contains("new_weight");
    }

    @Test
    void unknownKeyIsRefusedByLineWithTheNearestFirst() throws IOException {
        solve("# A comment\nobjectiv=minimax\n", "--target 3,5").isRefusal("line 2", "Choose from: objective,");
    }

    @Test
    void unfitValueIsRefusedByLine() throws IOException {
        solve("target=3,5\nkeep-total=perhaps\n", "").isRefusal("line 2", "perhaps");
    }

    @Test
    void quotesRoundAValueAreDroppedAndALineMayContinue() throws IOException {
        Run run = solve("# C:\\notes\\\ntarget=\"3,\\\n    5\"\nnorm='l2'\n", "");
        assertThat(run.optimalCost()).isCloseTo(72.746061, within(1e-6));
    }

    @Test
    void singleBackslashInAPathIsRefusedByLine() throws IOException {
        solve("target=3,5\nout=results\\today.csv\n", "").isRefusal("line 2", "backslash");
    }

    @Test
    void emptyValueIsRefusedByLine() throws IOException {
        solve("target=3,5\ncolumn.weight=\n", "").isRefusal("line 2", "no value");
    }
}
