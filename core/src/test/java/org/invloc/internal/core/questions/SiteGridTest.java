package org.invloc.internal.core.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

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
}
