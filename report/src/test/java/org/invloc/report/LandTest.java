package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.onGlobe;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts clients on places that an atlas shows well inland or at sea, and looks at what is painted beneath them. */
class LandTest extends InBrowser {
    private static final Map<String, String> GROUNDS =
            Map.of("#ffffffff", "land", "#e8f0f7ff", "sea", "#00000000", "none");

    private void open(String places) {
        Clients clients = onGlobe(Arrays.stream(places.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray());
        browser.open(html(
                Report.of(clients), Result.builder(clients.point(0), minisum()).infeasible("")));
    }

    private String grounds(int clients) {
        return IntStream.range(0, clients)
                .mapToObj(i -> browser.groundAt(browser.pixelOf("Client", i)))
                .map(colour -> GROUNDS.getOrDefault(colour, colour))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a border is not drawn, -105 49  -90 26  -120 30, land sea sea",
        "Chukotka lies across the antimeridian, 179 67  180 67  -178 67.3  180 62, land land land sea",
        "Antarctica is not passed off as sea, 0 -90  90 -75  0 -52  -70 -48, none none sea land",
        "the North Pole is sea, 0 90  -40 75  170 80, sea land sea",
        "a map round the very pole, 0 90  0 80  90 82  180 80  -90 87, sea sea sea sea sea",
        "the antipode is in China, -64 -33  -50 -42  -78 -33, land sea sea",
        "a world cut at 180°, 20 10  -160 0  -100 45  135 -25  -177 66.7  60 -80  -30 30  170 0, "
                + "land sea land land land none sea sea",
        "a world cut through Africa, 100 50  180 67  -100 45  -150 0  -60 -10  135 -25, "
                + "land land land sea land land",
        "a city is too small for the coast, -122.45 37.75  -122.4 37.8, none none"
    })
    void theGroundIsWhatTheAtlasShows(String what, String places, String expected) {
        open(places);
        assertThat(grounds(expected.split(" ").length)).isEqualTo(expected);
    }

    @Test
    void theLandFollowsTheZoomUntilItIsTooCoarse() {
        open("3 47  -8 45  15 49");
        browser.click(".zoom-in");
        assertThat(grounds(1)).isEqualTo("land");
        browser.click(".zoom-in");
        browser.click(".zoom-in");
        assertThat(grounds(1)).isEqualTo("none");
        browser.click(".zoom-reset");
        assertThat(grounds(3)).isEqualTo("land sea land");
    }
}
