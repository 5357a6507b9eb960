package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

class NormWithoutSlopesTest {
    /** The Euclidean distance, by its values alone. */
    private record Plain(String id, String description) implements Distance, Metric {
        @Override
        public Metric metric(String name, Parameters parameters) {
            return this;
        }

        @Override
        public double between(Point site, double x, double y) {
            return Math.hypot(site.x() - x, site.y() - y);
        }

        @Override
        public boolean isConvex() {
            return true;
        }
    }

    /** The third client keeps some weight, so it pulls the target off the edge however heavy the other two get. */
    @Test
    void weightsThatRunAwayOnTheEdgeOfTheHullAreNotOptimal() {
        Clients triangle = Clients.builder(Values.of(-1, 1, 0), Values.of(0, 0, 1))
                .maxDecrease(Values.filled(3, 0.5))
                .build();
        InverseSolver solver = InverseSolver.builder()
                .provider(new Plain("plain", "Values alone"))
                .norm("plain")
                .build();

        assertThat(solver.solve(triangle, new Point(0, 0)).status()).isIn(Status.APPROXIMATE, Status.INFEASIBLE);
        assertThat(solver.solve(triangle, new Point(0, 0.3)).status()).isEqualTo(Status.OPTIMAL);
    }
}
