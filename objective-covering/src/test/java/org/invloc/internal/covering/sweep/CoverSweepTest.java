package org.invloc.internal.covering.sweep;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.internal.covering.Covering;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverSweepTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sweepsStopAtTheDeadline(boolean discs) {
        Clients clients =
                Clients.builder(Values.of(0, 1, 9), Values.of(0, 0, 0)).build();
        Setup setup = Setup.of(new Covering(), "l2", (site, x, y) -> Math.hypot(site.x() - x, site.y() - y))
                .with(Parameters.of(Map.of("radius", "1")));
        Problem overdue = Problem.of(setup, clients, Deadline.after(Duration.ZERO));
        CoverSweep sweep = discs ? new DiscSweep(overdue) : new BoxSweep(overdue, false);

        assertThatThrownBy(() -> sweep.mostCovering(new long[] {1, 1, 1}, new Point(5, 5)))
                .isInstanceOf(LimitReachedException.class);
    }
}
