package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerifyCommandTest {
    @TempDir
    Path folder;

    static Stream<String> problems() {
        return Stream.of(
                        "--target 3,5",
                        "--target 4,4 --norm l3",
                        "--target 3,5 --objective minimax",
                        "--target 5,3 --objective covering --radius 2.5",
                        "--target 1,3,9,6 --objective line",
                        "--target 5,5 --objective circle --radius 3")
                .flatMap(problem -> Stream.of("", " --keep-total", " --cost chebyshev", " --cost hamming")
                        .map(variant -> problem + variant));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void acceptsEveryOptimalResultAndRejectsTodaysWeights(String problem) {
        Path weights = folder.resolve(problem.contains("--cost") ? "weights.csv" : "result.json");
        double cost = Run.invloc("solve ? " + problem + " --json --out ?", Run.PAPER, weights)
                .optimalCost();

        Run verdict = Run.invloc("verify ? " + problem + " --json --weights ?", Run.PAPER, weights);
        assertThat(verdict.exit()).as(verdict.out()).isZero();
        assertThat(verdict.json().get("cost").asDouble()).isEqualTo(cost);

        assertThat(cost).isPositive();
        assertThat(Run.invloc("verify ? " + problem + " --weights ?", Run.PAPER, Run.PAPER)
                        .exit())
                .isEqualTo(3);
    }

    @Test
    void rejectsThePapersMethodNamingABetterSite() {
        Path result = folder.resolve("paper.json");
        Run.invloc("solve ? --target 3,5 --method paper --out ?", Run.PAPER, result);
        Run run = Run.invloc("verify ? --target 3,5 --weights ?", Run.PAPER, result);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("is better");
    }

    @Test
    void weightsThatMissByRoundingAreToldOfTheTolerance() throws IOException {
        Path clients = Files.writeString(folder.resolve("c.csv"), "x,y,weight\n0,0,1\n0,2,1\n2,0,1\n2,2,1\n");
        Path weights = Files.writeString(folder.resolve("w.csv"), "new_weight\n1.000001\n1\n1\n1\n");
        assertThat(Run.invloc("verify ? --target 1,1 --weights ?", clients, weights)
                        .out())
                .contains("Rejected", "--tolerance");
        assertThat(Run.invloc("verify ? --target 1,1 --weights ? --tolerance 1e-5", clients, weights)
                        .exit())
                .isZero();
    }

    @Test
    void namesTheBrokenBound() throws IOException {
        Path clients = Files.writeString(folder.resolve("c.csv"), "id,x,y,weight\nWest,0,0,3\nEast,2,0,1\n");
        Path weights = Files.writeString(folder.resolve("w.csv"), "id,new_weight\nEast,3\nWest,3\n");
        assertThat(Run.invloc("verify ? --target 1,0 --weights ?", clients, weights)
                        .exit())
                .isZero();
        Run run = Run.invloc("verify ? --target 1,0 --weights ? --max-increase 1", clients, weights);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("\"East\"", "rise above 2");
    }

    @Test
    void aLoneColumnOfWeightsThatIsEmptyIsRefused(@TempDir Path files) throws IOException {
        Path weights = Files.writeString(files.resolve("weights.csv"), "amount\n,4\n");
        Run.invloc("verify ? --target 3,5 --delimiter , --weights ?", Run.PAPER, weights)
                .isRefusal("weights.csv");
    }

    @Test
    void weightsWhoseProductsWouldUnderflowAreRefused(@TempDir Path files) throws IOException {
        Path weights = Files.writeString(files.resolve("weights.csv"), "weight\n5e-324\n0\n");
        Run.withInput("x,y,weight\n0,0,1\n1,0,1\n", "verify - --target 0.1,0 --objective minimax --weights ?", weights)
                .isRefusal("too small");
    }
}
