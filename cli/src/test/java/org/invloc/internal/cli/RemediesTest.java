package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message leads from a slip to what was meant, and the figures and options that it gives can be typed back. */
class RemediesTest {
    private static final String TOWNS = "id,x,y,weight\nAlderby,0,0,5\n\"Bath, Spa\",1,0,2\nSt John's,10,0,3\n";

    /** The target (0, 0) scores 3 against 1. Each unit taken from the far client closes 1 of that gap of 2. */
    private static final String PAIR = "x,y,weight,max_increase\n0,0,1,0\n1,0,3,0\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            solve - --target 0,0 --keep-total region | give --keep-total-by region.
            solve - --target 0,0 --relative yes      | --relative takes no value. See
            solve - --relative --target 0, 0         | Join coordinates or ids
            verify - --budget 3                      | It is for solve.
            tradeoff - --within 5%                   | It is for solve, risk, verify and map.
            solve - --target-id bath,spa             | such as "Bath, Spa"
            solve - --target-id Zennor               | such as "Alderby"
            solve - --target-id Alderby --count 1    | leave out --count.
            solve - --count 2                        | There is no target.
            solve - --target-sites Mill              | unless --sites or --matrix gives others.
            """)
    void slipIsAnsweredWithWhatWasMeant(String line, String remedy) {
        Run.withInput(TOWNS, line).isRefusal(remedy);
    }

    @Test
    void commaWithinAnIdIsExplained() {
        Run.withInput(TOWNS, "solve - --target-sites ?", "Bath, Spa").isRefusal("Write \\, for a comma");
    }

    @Test
    void recordedSitesAreComparedAndRepeatedAsTheyAreTyped() {
        Path result = folder.resolve("result.json");
        String sites = "Alderby,Bath\\, Spa";
        Run.withInput(TOWNS, "solve - --target-sites ? --out ?", sites, result);
        String verify = "verify - --target-sites ? --weights ?";
        Run same = Run.withInput(TOWNS, verify, sites, result);
        assertThat(same.exit()).isZero();
        assertThat(same.err()).doesNotContain("other settings");
        assertThat(Run.withInput(TOWNS, verify, "Alderby", result).err())
                .contains("give --target-sites \"" + sites + "\".");
    }

    /** A budget of 1.8766 leaves a gap of 12.34%, and a hair less leaves a hair more. */
    @Test
    void shareThatABudgetBuysIsRoundedSoThatVerifyAcceptsIt() {
        Path plan = folder.resolve("plan.csv");
        assertThat(Run.withInput(PAIR, "solve - --target 0,0 --budget 1.87659993 --out ?", plan)
                        .out())
                .contains("within about 12.3% of", "give --within 12.4%.");
        String verify = "verify - --target 0,0 --weights ? --within ?";
        assertThat(Run.withInput(PAIR, verify, plan, "12.4%").exit()).isZero();
        assertThat(Run.withInput(PAIR, verify, plan, "12.3%").exit()).isEqualTo(3);
    }

    @Test
    void typedShareIsRepeatedWhole() {
        assertThat(Run.withInput(PAIR, "solve - --target 0,0 --within 12.345%").out())
                .contains("within 12.345% of");
    }

    @Test
    void budgetThatBuysNothingSaysSo() {
        assertThat(Run.withInput(PAIR, "solve - --target 0,0 --cost hamming --budget 0.5")
                        .out())
                .startsWith("A budget of 0.5 buys no change that helps: (0, 0) stays within 200% of");
    }
}
