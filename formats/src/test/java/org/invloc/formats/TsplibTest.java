package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.invloc.api.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
    static final String ROUTING =
            "NAME : tiny~COMMENT : \"depot: 2~DIMENSION:3~EDGE_WEIGHT_TYPE : EUC_2D ~NODE_COORD_SECTION→~"
                    + " 1 1.5e+01 2~2→3→4~3 5.125 6~DEMAND_SECTION~3 9~1 8~2 0~DEPOT_SECTION~ 2~ -1~EOF~";

    @Test
    void demandsAreWeightsAndTheDepotIsNoClient() {
        ClientFile file = read(ROUTING);

        assertThat(spell(file)).isEqualTo("1 15 2 8 / 3 5.125 6 9");
        assertThat(file.depot()).contains(new Point(3, 4));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void ofSeveralDepotsNoneIsTheTarget() {
        ClientFile file = read(ROUTING.replace(" -1", "1~-1"));

        assertThat(spell(file)).isEqualTo("3 5.125 6 9");
        assertThat(file.depot()).isEmpty();
        assertThat(codes(file)).isEqualTo("several-depots");
    }

    @Test
    void geoIsLatitudeFirstInDegreesAndMinutes() {
        ClientFile file = read("EDGE_WEIGHT_TYPE: GEO~NODE_COORD_SECTION~1 38.45 -5.30");

        assertThat(spell(file)).isEqualTo("1 -5.5 38.75 1");
        assertThat(file.clients().isGeographic()).isTrue();
    }

    @Test
    void displayCoordinatesServeWithAWarning() {
        ClientFile file = read("DIMENSION: 2~EDGE_WEIGHT_SECTION~0 5~5 0~DISPLAY_DATA_SECTION~1 1 2~2 3 4~EOF");

        assertThat(spell(file)).isEqualTo("1 1 2 1 / 2 3 4 1");
        assertThat(codes(file)).isEqualTo("display-coordinates");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            NODE_COORD_SECTION => EDGE_WEIGHT_SECTION => no coordinates
            DIMENSION:3        => DIMENSION:4         => cut short
            3 5.125 6          => 3 5 6 7             => Three dimensions
            3 5.125 6          => three 5 6           => line 8
            3 9                => 3 -9                => line 10
            3 9                => 4 9                 => node "3" has no demand
            3 9                => 1 9                 => two demands
            -1                 => 7                   => exactly one of the nodes
            """)
    void anInconsistentFileIsRefused(String right, String wrong, String message) {
        assertRefused(() -> read(ROUTING.replace(right, wrong))).hasMessageContaining(message);
    }
}
