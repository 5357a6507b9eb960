package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.Function;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Risk;
import org.invloc.api.Score;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.WorstCase;
import org.invloc.api.spi.BentSum;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Terms;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/**
 * West weighs 10 and East 4, one apart. Under a drift t the site West scores at worst 4(1 + t) / (10(1 − t)) times what
 * East does, which is 1.2 at t = 1/2. A dropped-in solver proves that, or less.
 */
class DroppedInRiskTest {
    private static final Point WEST = new Point(0, 0);
    private static final Point EAST = new Point(1, 0);
    private static final Clients TOWNS = Clients.builder(Values.of(0, 1), Values.of(0, 0))
            .weights(Values.of(10, 4))
            .build();

    private record Ends(Function<BentSum<Point>, Rival<Point>> answer) implements SubproblemSolver<Point> {
        @Override
        public String id() {
            return "ends";
        }

        @Override
        public String description() {
            return "Knows the two ends";
        }

        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        public Support supports(Setup setup) {
            return Support.yes();
        }

        @Override
        public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
            return weights -> Rival.global(weights.get(0) >= weights.get(1) ? WEST : EAST);
        }

        @Override
        public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
            return Optional.of(new DriftSearch<>() {
                @Override
                public Terms<Point> terms() {
                    return problem.distances();
                }

                @Override
                public Rival<Point> worst(BentSum<Point> sum, Point start) {
                    return answer.apply(sum);
                }
            });
        }
    }

    private static InverseSolver solver(Function<BentSum<Point>, Rival<Point>> answer) {
        return InverseSolver.builder()
                .provider(new Ends(answer))
                .subproblem("ends")
                .build();
    }

    @Test
    void onlyASearchThatVouchesGivesAProof() {
        Risk proved = solver(sum -> Rival.global(EAST)).worstGap(TOWNS, WEST, 0.5);
        Risk unproved = solver(sum -> Rival.unproved(EAST)).worstGap(TOWNS, WEST, 0.5);

        assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(proved.worst().gap()).isCloseTo(0.2, within(1e-12));
        assertThat(unproved.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(unproved.warnings()).isNotEmpty();
    }

    @Test
    void aStoppedSearchLeavesTheWorstCaseFoundAndABound() {
        WorstCase worst = solver(sum -> Rival.stopped(EAST, new Score("excess", sum.excess(EAST))))
                .worstGap(TOWNS, WEST, 0.5)
                .worst();

        // The excess is 6 − 5, and the target scores at least 2, so no rival scores less than half of it.
        assertThat(worst.status()).isEqualTo(Status.LIMIT);
        assertThat(worst.gap()).isCloseTo(0.2, within(1e-12));
        assertThat(worst.gapBound()).isCloseTo(1, within(1e-6));
    }

    @Test
    void todaysBestSiteAloneBoundsBothFigures() {
        InverseSolver late = solver(sum -> {
            throw new LimitReachedException(LimitKind.TIME);
        });
        Risk drift = late.largestDrift(TOWNS, WEST, 0.5);

        assertThat(late.worstGap(TOWNS, WEST, 0.5).worst().gapBound()).isCloseTo(2, within(1e-12));
        assertThat(drift.status()).isEqualTo(Status.LIMIT);
        assertThat(drift.safeDrift().orElseThrow().drift()).isCloseTo(0.2, within(1e-12));
    }
}
