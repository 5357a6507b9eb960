package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SettingNamesTest {
    private static final String MESSAGE =
            "Client \"`odd` $1\" grows. Use `cost quadratic`, `relative` or `cost chebyshev`.";

    @Test
    void namesEachSettingOnceAndWithoutItsValue() {
        assertThat(SettingNames.in(MESSAGE)).containsExactly("cost", "relative");
    }

    @Test
    void rewordsSettingsButNotTheUsersText() {
        assertThat(SettingNames.reword(MESSAGE, setting -> "$" + setting))
                .isEqualTo("Client \"`odd` $1\" grows. Use $cost quadratic, $relative or $cost chebyshev.");
    }
}
