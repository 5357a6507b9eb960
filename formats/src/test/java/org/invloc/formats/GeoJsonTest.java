package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.invloc.api.Clients;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
    static String feature(String position, String properties) {
        return ("{'properties':{" + properties + "},'bbox':[0,0,9,9],'geometry':{'coordinates':[" + position
                        + "],'type':'Point'},'type':'Feature'}")
                .replace('\'', '"');
    }

    static String collection(String... features) {
        return "{\"features\":[" + String.join(",\n", features)
                + "],\"properties\":{\"name\":\"all\"},\"type\":\"FeatureCollection\"}";
    }

    @Test
    void theGeometryWinsAndNumbersMayBeStrings() {
        ClientFile file = read(collection(
                feature("7,50,120", "'name':'a','lat':1,'lon':2,'x':3,'pop':'1,234.5','tags':{'weight':[9]}"),
                feature("'-8.5','51'", "'pop':2.125,'name':'b'")));

        assertThat(spell(file)).isEqualTo("a 7 50 1234.5 / b -8.5 51 2.125");
        assertThat(file.clients().isGeographic()).isTrue();
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void featuresNeedNoCollection() {
        String one = feature("1,2", "'w':3");

        assertThat(spell(read(one + "\n" + one))).isEqualTo("1 1 2 3 / 2 1 2 3");
        assertThat(spell(read("[" + one + "]"))).isEqualTo("1 1 2 3");
    }

    @Test
    void aFeaturesOwnIdBeatsANameUnlessItIsJustANumber() {
        String named = feature("1,2", "'name':'a'").substring(1);

        assertThat(spell(read(collection("{\"id\":\"k\"," + named, "{\"id\":1," + named))))
                .isEqualTo("k 1 2 1 / a 1 2 1");
    }

    @Test
    void aBoundMayAppearLateButAWeightMayNot() {
        Clients clients = read(collection(feature("1,2", ""), feature("1,2", "'max_increase':4")))
                .clients();

        assertThat(new double[] {clients.maxIncrease(0), clients.maxIncrease(1)})
                .containsExactly(Double.POSITIVE_INFINITY, 4);
        assertRefused(() -> read(collection(feature("1,2", ""), feature("1,2", "'weight':4"))))
                .hasMessageContainingAll("feature 2", "lack");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            "Point"     => "LineString"  => "LineString"
            [1,2]       => [[1,2],[3,4]] => 2 positions
            [1,2]       => [1]           => y coordinate is empty
            "geometry"  => "shape"       => no "geometry"
            "w":3       => "w":null      => feature 1, property "w": the weight is empty
            "w":3       => "w":[3]       => not a number
            "w":3       => "w":3,"w":4   => twice
            "w":3       => "w":3,"pop":4 => column weight=
            "w":3       => "w" 3         => line 1: the JSON is broken
            """)
    void aFeatureThatIsNoClientIsRefused(String right, String wrong, String message) {
        assertRefused(() -> read(collection(feature("1,2", "'w':3")).replace(right, wrong)))
                .hasMessageContaining(message);
    }
}
