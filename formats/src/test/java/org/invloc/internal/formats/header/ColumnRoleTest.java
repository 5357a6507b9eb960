package org.invloc.internal.formats.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnRoleTest {
    @ParameterizedTest
    @EnumSource(ColumnRole.class)
    void noAliasTakesARolesOwnName(ColumnRole role) {
        assertThat(ColumnRole.goingBy(role.canonical())).isEqualTo(role);
    }

    @ParameterizedTest
    @CsvSource({"latitudetrs89,LAT", "londd,LON", "xdeg,", "weightdd,", "dd,", "'',"})
    void onlyAnAngleMayAddADatumOrUnit(String key, ColumnRole role) {
        assertThat(ColumnRole.goingBy(key)).isEqualTo(role);
    }
}
