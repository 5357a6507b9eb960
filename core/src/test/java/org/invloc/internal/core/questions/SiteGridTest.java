package org.invloc.internal.core.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteGridTest {
    @Test
    void sitesAreCellCentresRowByRow() {
        Clients grid =
                SiteGrid.over(Clients.builder(Values.of(0, 8), Values.of(0, 4)).build(), 2);

        assertThat(IntStream.range(0, 4).mapToObj(grid::point))
                .containsExactly(new Point(2, 1), new Point(6, 1), new Point(2, 3), new Point(6, 3));
    }

    @Test
    void aGridOnTheGlobeCrossesTheAntimeridianWhenThatIsShorter() {
        Clients pacific = Clients.builder(Values.of(170, -170), Values.of(0, 4))
                .geographic(true)
                .build();

        Clients grid = SiteGrid.over(pacific, 2);

        assertThat(List.of(grid.x(0), grid.x(1))).containsExactly(175.0, -175.0);
    }

    /** Eighteen clients fill a box of 8 by 4, and two more stand far off on one side. */
    private static Clients withOutliers(double west, double outlierWeight, boolean geographic) {
        return Clients.builder(
                        Values.generate(20, i -> Math.IEEEremainder(west + (i < 18 ? i % 9 : 108), 360)),
                        Values.generate(20, i -> i < 9 ? 0 : i < 18 ? 4 : 60))
                .weights(Values.generate(20, i -> i < 18 ? 1 : outlierWeight))
                .geographic(geographic)
                .build();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, false, 2, 6, 3", "176, 1, true, 178, -178, 3", "0, 5, false, 27, 81, 45"})
    void onlyLightOutliersAreLeftOut(double west, double weight, boolean geographic, double x0, double x1, double top) {
        Clients grid = SiteGrid.over(withOutliers(west, weight, geographic), 2);

        assertThat(List.of(grid.x(0), grid.x(1), grid.y(3))).containsExactly(x0, x1, top);
    }

    @Test
    void aDominantClientDoesNotShrinkTheGrid() {
        Clients clients = Clients.builder(Values.generate(9, i -> i), Values.generate(9, i -> i))
                .weights(Values.generate(9, i -> i == 4 ? 1000 : 1))
                .build();

        assertThat(SiteGrid.over(clients, 2).point(0)).isEqualTo(new Point(2, 2));
    }

    @Test
    void anExtentRunsEastwardAcrossTheAntimeridianButNotBackwardInAPlane() {
        Box box = new Box(170, 0, -170, 4);

        assertThat(SiteGrid.over(box, true, 2).point(1)).isEqualTo(new Point(-175, 1));
        assertThatThrownBy(() -> SiteGrid.over(box, false, 2)).hasMessageContaining("no box with an area");
        assertThatThrownBy(() -> SiteGrid.over(new Box(24, -125, 50, -66), true, 2))
                .hasMessageContaining("longitude first");
    }
}
