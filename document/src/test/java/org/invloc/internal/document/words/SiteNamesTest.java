package org.invloc.internal.document.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

class SiteNamesTest {
    private static Clients.Builder pair(double x, double otherX) {
        return Clients.builder(Values.of(x, otherX), Values.of(0, 0)).ids(List.of("west", "east")::get);
    }

    @Test
    void aTargetIsNamedAfterTheOnlyClientOnItUnlessThatIsANumber() {
        Point target = new Point(2, 0);

        assertThat(new SiteNames(pair(2, 3).build()).target(target)).isEqualTo("“west”");
        assertThat(new SiteNames(pair(2, 3).ids(i -> "0" + i).build()).target(target))
                .isEqualTo("(2, 0)");
        assertThat(new SiteNames(pair(2, 2).build()).target(target)).isEqualTo("(2, 0)");
    }

    /** One degree of the equator is 111.2 km. */
    @Test
    void aPlaceOnTheGlobeHasHemispheresAndANeighbour() {
        SiteNames names = new SiteNames(pair(170, -179.5).geographic(true).build());

        assertThat(names.full(new Point(184.8, -21.1))).isEqualTo("21.1°S, 175.2°W");
        assertThat(names.toType(new Point(-175.2, -21.1))).isEqualTo("latitude -21.1, longitude -175.2");
        assertThat(names.neighbourhood(new Point(179.5, 0))).contains("111 km from “east”");
        assertThat(names.neighbourhood(new Point(170, 0))).contains("at “west”");
    }

    @Test
    void aPlaceFarFromTheOriginKeepsTheDigitsThatTellItFromItsNeighbours() {
        assertThat(new SiteNames(pair(5_412_000, 5_412_010).build()).brief(new Point(5_412_003.14159, 0)))
                .isEqualTo("(5412003.142, 0)");
    }

    @Test
    void aLargeSetIsCutShort() {
        Candidates sites = Candidates.builder(List.of("ABCDEFGHIJKLMN".split("")))
                .places(Collections.nCopies(14, new Point(0, 0)))
                .count(14)
                .build();
        SiteSet all = sites.select(sites.ids());
        SiteNames names = new SiteNames(pair(0, 1).build());

        assertThat(names.full(all)).isEqualTo("{A, B, C, D, E, F, G, H, I, J, K, L and 2 more}");
        assertThat(names.brief(all)).isEqualTo("14 sites");
    }
}
