package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With weights a ≥ b at the two ends, the middle scores a + b and the heavy end 2b. So the middle trails by 75% today,
 * and is within a share s once a ≤ (1 + 2s) b.
 */
class PlanningCommandsTest {
    private static final String TWO_ENDS = "id,x,y,weight,side,land\nWest,-2,0,10,w,all\nEast,0,0,4,e,all\n";

    @TempDir
    Path folder;

    private static Run middle(String line, Object... values) {
        return Run.withInput(TWO_ENDS, line + " - --target -1,0", values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --cost quadratic                          | 18
            --relative                                | 0.6
            --relative --cost chebyshev --keep-total  | 0.75
            --cost-decrease 3 --keep-total-by land    | 12
            --within 50%                              | 1
            --within 0.5 --cost quadratic             | 0.8
            --within 80%                              | 0
            """)
    void optionsShapeThePlan(String options, double cost) {
        assertThat(middle("solve --json " + options).optimalCost()).isCloseTo(cost, within(1e-6));
    }

    @Test
    void shareWithoutItsPercentSignIsRefused() {
        Run.invloc("solve ? --target 3,5 --within 5", Run.PAPER).isRefusal("--within", "5% or 500%");
        assertThat(Run.invloc("solve ? --target 3,5 --within 0.5", Run.PAPER).err())
                .isEmpty();
    }

    @Test
    void budgetThatMeetsALimitLeavesItsShareOpen() {
        Run run = Run.invloc("solve ? --target 3,5 --budget 20 --max-iterations 1", Run.PAPER);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.out()).contains("how near a budget of 20 brings (3, 5) is still open", "--max-iterations");
    }

    @Test
    void budgetBuysAShare() {
        assertThat(middle("solve --json --budget 1").json().get("within").asDouble())
                .isCloseTo(0.5, within(1e-5));
        assertThat(middle("solve --budget 1").out())
                .contains("A budget of 1 brings (-1, 0) within 50% of the best site");
    }

    @Test
    void textSaysHowTheTargetStandsAndGivesShares() {
        assertThat(middle("solve --keep-total").out())
                .contains("75% worse  total weighted distance 14 (1 on average)", "(-2, 0)", "-30%", "+75%");
    }

    @Test
    void relativeChebyshevCostReadsAsTheLargestShare() {
        assertThat(middle("solve --cost chebyshev --relative --keep-total --within 50%")
                        .out())
                .startsWith("No weight need change by more than 16.7% for (-1, 0) to be within 50% of the best site.");
    }

    @Test
    void infeasibleAnswerNamesAShareThatWorks() {
        String bounds = "solve --max-increase 1 --max-decrease 0";
        Run run = middle(bounds);
        assertThat(run.exit()).isEqualTo(3);
        String share = run.out().replaceAll("(?s).*give --within (\\S+%).*", "$1");
        assertThat(share).matches("50(\\.\\d)?%");
        assertThat(middle(bounds + " --within " + share).exit()).isZero();
    }

    @Test
    void groupsThatCannotChangeMakeItInfeasible() {
        assertThat(middle("solve --keep-total-by side").exit()).isEqualTo(3);
    }

    @Test
    void warningsNameFlagsInTextAndJson() {
        Run run = Run.withInput(TWO_ENDS.replace(",4,", ",0.1,"), "solve - --target -1,0 --cost-decrease 9 --json");
        assertThat(run.json().findValuesAsText("code")).contains("extreme-change");
        assertThat(run.err()).contains("--cost quadratic").doesNotContain("`");
        assertThat(run.out()).contains("--cost quadratic").doesNotContain("`");
    }

    @Test
    void tradeOffPricesEvenSteps() throws IOException {
        Path csv = folder.resolve("curve.csv");
        Path page = folder.resolve("curve.html");
        JsonNode points = middle("tradeoff --steps 4 --json --out ? --report ?", csv, page)
                .json()
                .get("points");
        double[] costs = {0, 1, 8.0 / 3, 6};
        assertThat(points).hasSize(4);
        for (int step = 0; step < 4; step++) {
            assertThat(points.get(step).get("within").asDouble()).isCloseTo(0.75 - step / 4.0, within(1e-9));
            assertThat(points.get(step).get("cost").asDouble()).isCloseTo(costs[step], within(1e-6));
        }
        assertThat(Files.readAllLines(csv)).hasSize(5);
        assertThat(page).isNotEmptyFile();
        assertThat(middle("tradeoff --steps 4").out()).containsPattern("25% +2.66667 +proved");
    }

    @Test
    void mapTakesAShareAndGroups() throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "id,x,y\nMiddle,-1,0\n");
        Run run = Run.withInput(TWO_ENDS, "map - --sites ? --within 50% --keep-total-by land", sites);
        assertThat(run.out()).contains("bringing it within 50% of the best site shifts 1.33333 of");
    }

    @Test
    void verifyNamesTheOptionsToRepeatAndIsThenContent() {
        Path result = folder.resolve("result.json");
        String settings = "--cost quadratic --relative --keep-total-by land --within 50%";
        middle("solve --out ? " + settings, result);

        Run without = middle("verify --weights ? --keep-total", result);
        assertThat(without.exit()).isEqualTo(3);
        assertThat(without.err()).contains("give " + settings + " and leave out --keep-total.");

        Run repeated = middle("verify --weights ? " + settings, result);
        assertThat(repeated.out()).contains("Accepted", "within 50%");
        assertThat(repeated.err()).doesNotContain("other settings", "Repeat");
    }

    @Test
    void verifyNoticesAnotherTargetAndOtherPrices() {
        Path result = folder.resolve("result.geojson");
        middle("solve --out ? --cost-increase 2 --cost-decrease 2", result);
        assertThat(middle("verify --weights ?", result).err()).contains("cost as 12", "--cost-increase");
        assertThat(Run.withInput(TWO_ENDS, "verify - --target 0,0 --weights ?", result)
                        .err())
                .contains("give --target -1,0.");
    }

    @Test
    void typedShareReplacesTheBudgetOfAConfiguration() throws IOException {
        Path config = Files.writeString(folder.resolve("plan.properties"), "budget=0.1\nrelative=true\nsteps=2\n");
        assertThat(middle("solve --json --config ? --within 50%", config).optimalCost())
                .isCloseTo(0.2, within(1e-6));
        assertThat(middle("tradeoff --json --config ?", config).json().get("points"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --within 5% --budget 3       | --budget
            solve --within -5%                 | -5%
            solve --within lots                | lots
            solve --budget -1                  | --budget
            solve --relative --cost hamming    | --relative
            solve --keep-total-by lnad         | land
            verify --budget 3                  | does not apply
            tradeoff --within 5%               | does not apply
            tradeoff --steps 1                 | 2
            tradeoff --steps many              | "many"
            """)
    void whatCannotWorkIsRefused(String line, String words) {
        middle(line).isRefusal(words);
    }
}
