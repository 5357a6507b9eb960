package org.invloc.internal.document.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "72.746123 | 72.7461 | 72.7461",
                "-1536.25 | -1,536.25 | -1,536.25",
                "999999 | 999,999 | 999,999",
                "45712345 | 45,712,345 | 45.7 million",
                "999700000 | 999,700,000 | 1 billion",
                "9.999e14 | 999,900,000,000,000 | 1,000 trillion",
                "2e20 | 2E+20 | 2E+20"
            })
    void figuresKeepTheirDigitsAndSentencesSayMillions(double number, String full, String said) {
        assertThat(Amounts.full(number)).isEqualTo(full);
        assertThat(Amounts.said(number)).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0%",
                "0.02125 | +2.125%",
                "0.111111111 | +11.1%",
                "-0.047912345 | -4.79%",
                "0.99996123 | +99.996%",
                "0.2000000001 | +20%",
                "12.3456789 | +1,230%",
                "Infinity | from 0"
            })
    void aShareIsRoundedToTheNearestButNeverToTheWhole(double share, String spelled) {
        assertThat(Amounts.signedShare(share)).isEqualTo(spelled);
    }

    @Test
    void aLimitThatWasRoundedDownSaysSo() {
        assertThat(Amounts.shareAsLimit(1.0 / 9)).isEqualTo("about 11.1%");
        assertThat(Amounts.shareAsLimit(2.0 / 3)).isEqualTo("66.7%");
        assertThat(Amounts.shareToType(1.0 / 9)).isEqualTo("11.2%");
    }

    @Test
    void aShareToTypeHasNoSeparator() {
        assertThat(Amounts.shareToType(12.5)).isEqualTo("1250%");
    }
}
