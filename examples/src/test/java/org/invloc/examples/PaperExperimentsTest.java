package org.invloc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.invloc.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperExperimentsTest {
    private static final Path DATA = Path.of("data");
    private static final Path POINTS = DATA.resolve("paper-18.csv");

    /** A line of the table that sets both methods side by side. */
    private record Comparison(String norm, double paperCost, double exactCost) {}

    private static String output(Consumer<PaperExperiments> run) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        run.accept(new PaperExperiments(new PrintStream(bytes, true, UTF_8)));
        return bytes.toString(UTF_8);
    }

    private static List<Comparison> comparisons(String output) {
        return output.lines()
                .filter(line -> line.startsWith("("))
                .map(line -> line.split(" +"))
                .map(cells -> new Comparison(cells[2], Double.parseDouble(cells[3]), Double.parseDouble(cells[5])))
                .toList();
    }

    private static void assertStopsJustShort(Comparison line) {
        assertThat(line.paperCost()).isBetween(0.98 * line.exactCost(), line.exactCost());
    }

    @Test
    void printedInstancesGiveThePapersFirstStepAndItsExactCosts() {
        String output = output(experiments -> experiments.runPrintedInstances(DATA));

        assertThat(output)
                .containsPattern("(?m)^ +1 +-?0\\.0000 +-1\\.0000 +0\\.0000 ")
                .containsPattern("(?m)^ +2 .* 7\\.1278 +\\S+$");
        assertThat(comparisons(output))
                .allSatisfy(PaperExperimentsTest::assertStopsJustShort)
                .extracting(Comparison::exactCost)
                .containsExactly(40.0, 101.2458, 72.7461, 58.4807);
    }

    @Test
    void randomWeightsAreSeededAndRunUnderFourNorms() {
        Consumer<PaperExperiments> run = experiments -> experiments.runWithRandomWeights(POINTS, List.of("3,5"));
        String output = output(run);

        assertThat(output).isEqualTo(output(run)).doesNotContain("72.7461");
        assertThat(comparisons(output))
                .allSatisfy(PaperExperimentsTest::assertStopsJustShort)
                .extracting(Comparison::norm)
                .containsExactly("l2", "l3", "l5", "l8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "3,5,7", "3,north", "NaN,1"})
    void malformedTargetIsNamed(String target) {
        assertThatThrownBy(() -> output(experiments -> experiments.runWithRandomWeights(POINTS, List.of(target))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining('"' + target + '"');
    }
}
