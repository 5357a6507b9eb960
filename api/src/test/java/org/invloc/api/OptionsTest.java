package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.invloc.api.SolverOptions.BUDGET;
import static org.invloc.api.SolverOptions.COST;
import static org.invloc.api.SolverOptions.EPSILON;
import static org.invloc.api.SolverOptions.MASTER;
import static org.invloc.api.SolverOptions.RELATIVE;
import static org.invloc.api.SolverOptions.SET;
import static org.invloc.api.SolverOptions.WITHIN;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource({"5%, 0.05", "0.05, 0.05", "12.3 %, 0.123", "200%, 2", "0, 0", "1e-3, 0.001"})
    void shareIsADecimalOrAPercentage(String text, double share) {
        assertThat(Options.NONE.withText(WITHIN, text).get(WITHIN)).isEqualTo(share);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            within         | -5%     | zero or more
            within         | 0,05    | a point as the decimal mark
            epsilon        | NaN     | "NaN" does not fit
            epsilon        | 0x1p-3  | does not fit
            epsilon        | 1d      | does not fit
            epsilon        | 1e99    | too large
            max-iterations | 0       | from 1 up
            max-iterations | 2.5     | whole number
            cost           | linaer  | Choose from: linear,
            stop           | site,   | stopping rule "" is unknown
            relative       | perhaps | true
            """)
    void unfitTextIsRefusedWithItsOptionOrPlace(String key, String text, String remedy) {
        Option<?> option = SolverOptions.withKey(key).orElseThrow();
        assertThatThrownBy(() -> Options.NONE.withText(option, text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("`" + key + "`: ")
                .hasMessageContaining(remedy);
        assertThatThrownBy(() -> Options.NONE.withShared(option, text, "line 3"))
                .hasMessageStartingWith("line 3: ");
    }

    @Test
    void valueFromAProgramIsHeldToTheRangeButMayReplaceAnother() {
        assertThatThrownBy(() -> Options.NONE.with(EPSILON, Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThat(Options.NONE.with(WITHIN, 0.5).with(WITHIN, 2.0).all(WITHIN)).containsExactly(2.0);
    }

    @Test
    void secondTextIsRefusedUnlessItIsForAnotherKey() {
        Options options =
                Options.NONE.withText(MASTER, "dual").withText(SET, "a=1").withText(SET, "b=x=y");
        assertThat(options.pairs(SET)).containsExactly(entry("a", "1"), entry("b", "x=y"));
        assertThatThrownBy(() -> options.withText(MASTER, "dual")).hasMessageContaining("`master` is given twice");
        assertThatThrownBy(() -> options.withText(SET, "a = 2")).hasMessageContaining("`set a` is given twice");
    }

    @Test
    void ownValuesReplaceSharedOnesAndTheirAlternatives() {
        Options shared = Options.NONE
                .withShared(BUDGET, "3", "line 1")
                .withShared(MASTER, "dual", "line 2")
                .withShared(SET, "a=1", "line 3")
                .withShared(SET, "b=1", "line 4");
        Options merged =
                Options.NONE.withText(WITHIN, "5%").withText(SET, "a=2").over(shared);
        assertThat(merged.has(BUDGET)).isFalse();
        assertThat(merged.get(MASTER)).isEqualTo("dual");
        assertThat(merged.hasOwn(MASTER)).isFalse();
        assertThat(merged.pairs(SET)).containsOnly(entry("a", "2"), entry("b", "1"));
    }

    @Test
    void resultRecordsItsFirstSettingsAlwaysAndTheOthersIfSet() {
        Provenance plain = Provenance.of(Map.of()).with(RELATIVE, false).with(MASTER, "dual");
        assertThat(plain.recorded())
                .containsExactly(entry("method", "exact"), entry("costKind", "linear"), entry("keepTotal", false));
        assertThat(plain.with(COST, ChangeCost.QUADRATIC)
                        .with(RELATIVE, true)
                        .with(BUDGET, 0.0)
                        .recorded())
                .contains(entry("costKind", "quadratic"), entry("relative", true), entry("budget", 0.0));
    }
}
