package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingOptionsTest {
    private static final String PLACES = "name,lat,lon,weight\nHeavy,52.5,-4.25,9\nLight,51,-3,1\nOther,50,-5,1\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            52.5      | -4.25
            52,5      | -4,25
            52°30'N   | 4°15'W
            52.5N     | 004.25W
            """)
    void targetTakesEverySpellingOfDegrees(String latitude, String longitude) {
        JsonNode result = Run.withInput(PLACES, "solve - --json --lat ? --lon ?", latitude, longitude)
                .json();
        assertThat(result.get("target")).map(JsonNode::asDouble).containsExactly(-4.25, 52.5);
    }

    @Test
    void planarNormOnDegreesIsRefusedWithARemedyThatWorks() {
        Run.withInput(PLACES, "locate - --norm l1").isRefusal("Leave out --norm", "project them", "--planar");
        Run run = Run.withInput("lat,lon,x,y\n52,4,0,0\n53,5,2,4\n", "locate - --norm l1 --planar --json");
        assertThat(run.json().get("value").asDouble()).isEqualTo(6);
    }

    @Test
    void badDegreesAreRefusedWithTheirOption() {
        Run.withInput(PLACES, "solve - --lat 95 --lon 4").isRefusal("--lat", "95");
        Run.withInput(PLACES, "solve - --lat 52 --lon 4N").isRefusal("--lon", "4N");
    }

    @Test
    void latitudeAndLongitudeMakeDegreesOfXAndY() {
        Run run = Run.withInput(PLACES.replace("lat,lon", "y,x"), "solve - --lat 52.5 --lon -4.25 --json");
        assertThat(run.optimalCost()).isZero();
        assertThat(run.json().get("geographic").asBoolean()).isTrue();
    }

    @Test
    void switchesSayWhatXAndYAre() {
        String places = PLACES.replace("lat,lon", "y,x");
        assertThat(Run.withInput(places, "locate - --degrees --json")
                        .json()
                        .get("geographic")
                        .asBoolean())
                .isTrue();
        assertThat(Run.withInput(places, "locate - --planar --json")
                        .json()
                        .get("geographic")
                        .asBoolean())
                .isFalse();
        Run.withInput("x,y\n500,700\n", "locate - --degrees").isRefusal("out --degrees");
    }

    @Test
    void unweightedClientsWeighOne() {
        Run run = Run.withInput("x,y,people\n0,0,9\n3,4,5\n", "locate - --json --column weight=people --unweighted");
        assertThat(run.json().get("value").asDouble()).isEqualTo(5);
    }

    @Test
    void incompleteRowsAreSkippedOnlyOnRequest() {
        String gappy = PLACES.replace("51,-3", ",");
        Run.withInput(gappy, "locate -").isRefusal("--skip-incomplete");
        assertThat(Run.withInput(gappy, "locate - --skip-incomplete --json")
                        .json()
                        .findValuesAsText("code"))
                .contains("skipped-rows");
    }
}
