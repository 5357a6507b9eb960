package org.invloc.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

/** The rows of Σ ŵᵢ·(x − xᵢ)² for clients at 0 and 4 and a target at 1, worked out by hand. */
class SumRowsTest {
    private static final Clients CLIENTS =
            Clients.builder(Values.of(0, 4), Values.of(0, 0)).build();
    private static final Point TARGET = new Point(1, 0);
    private static final Point RIVAL = new Point(2, 0);

    private static final class Squares extends SumObjective<Point> {
        private final boolean hasRent;

        Squares(boolean hasRent) {
            this.hasRent = hasRent;
        }

        @Override
        public String id() {
            return "squares";
        }

        @Override
        public String description() {
            return "Squares along the first axis, and perhaps a rent of 3 − x";
        }

        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        protected Terms<Point> terms(Problem problem) {
            return new Terms<>() {
                @Override
                public double value(int client, Point site) {
                    return Math.pow(site.x() - CLIENTS.x(client), 2);
                }

                @Override
                public Optional<Slopes> slopesAt(Point site) {
                    return Optional.of((client, vx, vy) -> 2 * (site.x() - CLIENTS.x(client)) * vx);
                }

                @Override
                public Optional<ToDoubleFunction<Point>> constant() {
                    return hasRent ? Optional.of(site -> 3 - site.x()) : Optional.empty();
                }
            };
        }

        RowSource<Point> rows(double share) {
            Setup setup = Setup.of(this, "none", (site, x, y) -> 0).withShare(share);
            return formulations(setup).get(0).open(Problem.of(setup, CLIENTS, Deadline.none()), TARGET);
        }
    }

    @Test
    void aTangentRowHoldsTheSlopesAlongTheDirectionThatItNames() {
        assertThat(new Squares(false).rows(0).firstRows()).hasSize(2).allSatisfy(row -> {
            RowOrigin.Tangent direction = (RowOrigin.Tangent) row.origin().orElseThrow();
            assertThat(((LinearRow) row).coefficients().toArray())
                    .containsExactly(new double[] {2 * direction.x(), -6 * direction.x()}, within(1e-12));
        });
    }

    /** The terms are 1 and 9 at the target and 4 and 4 at the rival, and the rents 2 and 1. */
    @Test
    void aRivalsRowHasTheShareOnBothSides() {
        LinearRow row = (LinearRow) new Squares(true)
                .rows(0.25)
                .rowsAgainst(RIVAL, CLIENTS.weights())
                .get(0);

        assertThat(row.coefficients()).isEqualTo(Values.of(4, -4));
        assertThat(row.constant()).isEqualTo(0.75);
        assertThat(row.origin()).contains(new RowOrigin.RivalSite(RIVAL));
    }

    @Test
    void aSumWithAConstantHasNoTangentRows() {
        assertThat(new Squares(true).rows(0).firstRows()).isEmpty();
    }
}
