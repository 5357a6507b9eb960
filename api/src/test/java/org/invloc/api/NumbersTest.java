package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({"72.746060724, 72.7461", "34408649.949, 34408650", "6.33299e-8, 6.33299E-8", "-0.0, 0", "100, 100"})
    void numbersAreBriefButKeepTheirWholePart(double number, String expected) {
        assertThat(Numbers.brief(number)).isEqualTo(expected);
    }
}
