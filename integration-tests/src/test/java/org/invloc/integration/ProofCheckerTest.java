package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the proofs of {@code solve --proof} and the examples' checker against each other. */
class ProofCheckerTest {
    private static final Path CHECKER = Path.of("examples/check_proof.py").toAbsolutePath();

    @TempDir
    private Path folder;

    /** Every third weight may rise without limit, and client 1 stands at 400, 450. */
    @BeforeEach
    void writeClientsAndSites() throws IOException {
        Random random = new Random(1);
        StringBuilder clients =
                new StringBuilder("x,y,weight,cost_increase,cost_decrease,max_increase,region\n400,450,2,3,1,1,r0\n");
        for (int i = 1; i < 30; i++) {
            clients.append(random.nextInt(1000) + "," + random.nextInt(1000) + "," + (1 + random.nextInt(9)) + ","
                    + (1 + random.nextInt(4)) + "," + (1 + random.nextInt(4)) + "," + (i % 3 == 0 ? "" : "6") + ",r"
                    + i % 2 + "\n");
        }
        Files.writeString(folder.resolve("clients.csv"), clients);
        Files.writeString(folder.resolve("sites.csv"), """
                id,x,y,rent
                A,200,200,3000
                B,800,250,4500
                C,500,500,6000
                D,250,800,2000
                E,750,800,3500
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target 300,600                                              | tangent
            --target 300,600 --norm l1                                    | tangent
            --target 300,600 --norm linf                                  | tangent
            --target 300,600 --norm l3 --cost quadratic                   | tangent
            --target 300,600 --master ojalgo                              | tangent
            --target-id 1                                                 | tangent
            --target 300,600 --keep-total                                 | total
            --target 300,600 --keep-total-by region --cost quadratic      | total
            --target 300,600 --within 1% --keep-total                     | rival
            --target 300,600 --budget 10                                  | rival
            --target-sites A,C                                            | rival
            --target-sites A,C --within 2% --cost quadratic --keep-total  | rival
            --target-sites A,C --opening-cost rent                        | rival
            --target-sites A,C --opening-cost 2000 --rate 0.5 --within 1% | rival
            """)
    void acceptsATrueProof(String question, String kind) throws Exception {
        ObjectNode result = solve(question);
        assertThat(result.get("lowerBound").asDouble()).isPositive();
        assertThat(result.get("proof").findValuesAsText("kind")).contains(kind);

        Run checked = check(result);

        assertThat(checked.exit()).as(checked.err()).isZero();
        assertThat(checked.out()).contains("Confirmed", "Left to a forward solver");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--target 300,600", "--target 300,600 --cost quadratic", "--target-sites A,C"})
    void rejectsAChangedMultiplier(String question) throws Exception {
        for (double factor : new double[] {0.9, 1.1}) {
            ObjectNode result = solve(question);
            scale(result.get("proof").get(0), "multiplier", factor);
            assertRejected(result, "the rows prove");
        }
    }

    @ParameterizedTest
    @CsvSource({"cost, 0.999, the weights cost", "lowerBound, 1.001, the rows prove"})
    void rejectsAChangedAmount(String key, double factor, String fault) throws Exception {
        ObjectNode result = solve("--target 300,600");
        scale(result, key, factor);
        assertRejected(result, fault);
    }

    @Test
    void rejectsAWeightBeyondItsBound() throws Exception {
        ObjectNode result = solve("--target 300,600");
        ((ArrayNode) result.get("weights")).set(0, 3.5);
        assertRejected(result, "a weight breaks its bounds");
    }

    @Test
    void rejectsRowsThatTheQuestionDoesNotImply() throws Exception {
        assertRejected(solve("--target 300,600").put("within", 0.05), "a tangent needs");
        assertRejected(solve("--target 300,600 --keep-total").put("keepTotal", false), "that total is not kept");
        ObjectNode result = solve("--target-sites A,C");
        ((ObjectNode) result.get("proof").get(0))
                .putArray("site")
                .add("A")
                .add("B")
                .add("D");
        assertRejected(result, "another number of sites");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target 3,5 --cost hamming                | linear or quadratic
            --target 3,5 --cost chebyshev              | linear or quadratic
            --target 3,5 --objective minimax           | no multipliers
            --target 3,5 --objective circle --radius 2 | not a rival's
            --target 20,5 --keep-total                 | no cost to prove
            """)
    void saysWhyThereIsNoProof(String question, String reason) {
        JsonNode result =
                Run.invloc("solve ? --proof --json " + question, Run.PAPER).json();

        assertThat(result.get("proof").isNull()).isTrue();
        assertThat(result.get("noProof").asText()).contains(reason);
    }

    @Test
    void givesNoProofUnlessAsked() {
        assertThat(Run.invloc("solve ? --target 3,5 --json", Run.PAPER).json().has("proof"))
                .isFalse();
    }

    private ObjectNode solve(String question) {
        String sites = question.contains("--target-sites") ? " --sites ?" : "";
        Run run = Run.invloc(
                "solve ? --proof --json " + question + sites,
                folder.resolve("clients.csv"),
                folder.resolve("sites.csv"));
        assertThat(run.exit()).as(run.err()).isZero();
        return (ObjectNode) run.json();
    }

    private Run check(JsonNode result) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("result.json"), result.toString());
        return Shell.run(folder, "python3 '" + CHECKER + "' result.json clients.csv sites.csv");
    }

    private void assertRejected(JsonNode result, String fault) throws IOException, InterruptedException {
        Run checked = check(result);
        assertThat(checked.exit()).isOne();
        assertThat(checked.err()).startsWith("Not confirmed").contains(fault);
    }

    private static void scale(JsonNode object, String key, double factor) {
        ((ObjectNode) object).put(key, factor * object.get(key).asDouble());
    }
}
