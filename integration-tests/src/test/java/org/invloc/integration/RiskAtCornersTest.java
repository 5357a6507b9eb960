package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Risk;
import org.invloc.api.Site;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.WorstCase;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A gap is a ratio of sums, so its worst lies at a corner of the box of weights, where a forward solve finds it. */
class RiskAtCornersTest {
    private static final int CLIENTS = 6;
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final List<String> SITES = List.of("A", "B", "C", "D", "E", "F", "G");
    private static final InverseSolver MEDIAN =
            InverseSolver.builder().objective("p-median").build();

    private enum Kind {
        MEDIAN,
        RULED_MEDIAN,
        OPENING_COSTS,
        MAX_COVER,
        COVERING
    }

    private record Decision(String name, InverseSolver solver, Clients clients, Site target) {
        /** Holds for a score that is better high as for one that is better low. */
        double gapUnder(Values weights) {
            Clients changed = clients.toBuilder().weights(weights).build();
            double own = solver.score(changed, target).value();
            double best = solver.locate(changed).score().value();
            return own == best ? 0 : Math.max(own, best) / Math.min(own, best) - 1;
        }

        double worstAtCorners(double drift) {
            return IntStream.range(0, 1 << CLIENTS)
                    .mapToDouble(corner -> gapUnder(Values.generate(
                            CLIENTS, i -> clients.weight(i) * ((corner >> i & 1) == 0 ? 1 - drift : 1 + drift))))
                    .max()
                    .orElseThrow();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Decision> decisions() {
        return Stream.of(Kind.values())
                .flatMap(kind -> IntStream.range(0, SEEDS).mapToObj(seed -> draw(kind, seed)));
    }

    /** Places lie on a small grid, so that many distances tie. Every other target is today's best. */
    private static Decision draw(Kind kind, int seed) {
        Random random = new Random(7919L * seed + kind.name().hashCode());
        Clients clients = Clients.builder(
                        Values.generate(CLIENTS, i -> i + random.nextInt(4)),
                        Values.generate(CLIENTS, i -> random.nextInt(9)))
                .weights(Values.generate(CLIENTS, i -> i == 0 ? random.nextInt(2) : 1 + random.nextInt(9)))
                .build();
        InverseSolver solver = switch (kind) {
            case MEDIAN, RULED_MEDIAN, OPENING_COSTS -> MEDIAN;
            case MAX_COVER -> covering("max-cover");
            case COVERING -> covering("covering");
        };
        Point onClient = clients.point(1);
        Site target = onClient;
        if (kind != Kind.COVERING) {
            List<String> order = new ArrayList<>(SITES);
            Collections.shuffle(order, random);
            Candidates.Builder sites = Candidates.builder(SITES)
                    .places(IntStream.range(0, SITES.size())
                            .mapToObj(j -> j == 0 ? onClient : new Point(random.nextInt(9), random.nextInt(9)))
                            .toList());
            if (kind == Kind.OPENING_COSTS) {
                clients = clients.with(
                        new org.invloc.api.OpeningCosts(Values.generate(SITES.size(), j -> random.nextInt(12)), 0.5));
            } else {
                sites.count(kind == Kind.RULED_MEDIAN ? 3 : 2);
            }
            if (kind == Kind.RULED_MEDIAN || seed % 3 == 2) {
                sites.fixed(order.subList(0, 1))
                        .existing(order.subList(0, 3))
                        .maxClosures(1)
                        .excluded(order.subList(6, 7));
            }
            Candidates candidates = sites.build();
            clients = clients.with(candidates);
            target = candidates.select(order.subList(0, candidates.givenCount().orElse(2)));
        }
        return new Decision(
                kind + " " + seed,
                solver,
                clients,
                seed % 2 == 0 ? solver.locate(clients).site() : target);
    }

    private static InverseSolver covering(String objective) {
        return MEDIAN.toBuilder().objective(objective).set("radius", "2.3").build();
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void theWorstGapIsThatOfTheWorstCornerAndItsWeightsShowIt(Decision decision) {
        for (double drift : new double[] {0.3, 0.8, 1}) {
            WorstCase worst = decision.solver()
                    .worstGap(decision.clients(), decision.target(), drift)
                    .worst();

            assertThat(worst.status()).isEqualTo(Status.OPTIMAL);
            assertSameGap(worst.gap(), decision.worstAtCorners(drift));
            assertSameGap(worst.gap(), decision.gapUnder(worst.weights()));
            assertSameGap(worst.gapBound(), worst.gap());
            for (int i = 0; i < CLIENTS; i++) {
                double today = decision.clients().weight(i);
                assertThat(worst.weights().get(i)).isCloseTo(today, within(drift * today + 1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void theLargestDriftIsWhereTheCornersPassTheShare(Decision decision) {
        double today = decision.gapUnder(decision.clients().weights());
        for (double share : new double[] {0, 0.25, 2}) {
            Risk risk = decision.solver().largestDrift(decision.clients(), decision.target(), share);
            double drift = risk.worst().drift();

            if (today > share + 1e-9) {
                assertThat(risk.status()).isEqualTo(Status.INFEASIBLE);
                continue;
            }
            assertThat(risk.status()).isEqualTo(Status.OPTIMAL);
            assertThat(decision.worstAtCorners(risk.safeDrift().orElseThrow().drift()))
                    .isLessThanOrEqualTo(share + 1e-9);
            if (drift < 1) {
                assertThat(decision.worstAtCorners(Math.min(1, drift + 1e-6))).isGreaterThan(share);
                assertSameGap(decision.gapUnder(risk.worst().weights()), share);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void theTwoFiguresInvertEachOtherAlongTheCurve(Decision decision) {
        Risk curve = decision.solver().riskCurve(decision.clients(), decision.target());

        assertThat(curve.cases()).hasSize(11).extracting(WorstCase::gap).isSorted();
        assertSameGap(curve.worst().gap(), decision.worstAtCorners(0.5));
        for (WorstCase point : curve.cases()) {
            if (point.gap() > 0 && Double.isFinite(point.gap())) {
                Risk inverse = decision.solver().largestDrift(decision.clients(), decision.target(), point.gap());
                assertThat(inverse.worst().drift()).isCloseTo(point.drift(), within(1e-6));
            }
        }
    }

    @Test
    void whatIsNoSumIsRefusedWithTheReason() {
        Decision set = draw(Kind.MEDIAN, 0);
        Clients limited = set.clients().with(Capacities.of(Values.filled(SITES.size(), 100)));
        InverseSolver centre = MEDIAN.toBuilder().objective("p-centre").build();

        assertThatThrownBy(() -> MEDIAN.worstGap(limited, set.target(), 0.1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("under capacities");
        assertThatThrownBy(() -> centre.worstGap(set.clients(), set.target(), 0.1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"p-centre\" cannot be assessed");
        assertThatThrownBy(() -> MEDIAN.worstGap(set.clients(), set.target(), 20))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("between 0% and 100%");
    }

    private static void assertSameGap(double actual, double expected) {
        if (Double.isInfinite(expected)) {
            assertThat(actual).isInfinite();
        } else {
            assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
        }
    }
}
