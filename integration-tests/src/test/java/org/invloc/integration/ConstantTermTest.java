package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sums with a term that no weight multiplies, against one linear program that has a row for every set. */
class ConstantTermTest {
    private static final int CLIENTS = 6;
    private static final int SITES = 4;
    private static final double ACCURACY = 1e-6;

    /** Whole numbers, so that sets often tie. */
    private record Market(int seed, double[][] distances, double[] rents, Clients clients, SiteSet target) {
        static Market of(int seed) {
            Random random = new Random(7919L * seed);
            double[][] distances = new double[CLIENTS][];
            for (int i = 0; i < CLIENTS; i++) {
                distances[i] = random.ints(SITES, 0, 10).asDoubleStream().toArray();
            }
            Candidates sites = Candidates.builder(List.of("A", "B", "C", "D"))
                    .matrix(DistanceMatrix.of(distances))
                    .build();
            Clients clients = Clients.builder(Values.filled(CLIENTS, 0), Values.filled(CLIENTS, 0))
                    .weights(Values.generate(CLIENTS, i -> random.nextInt(1, 5)))
                    .costIncrease(Values.generate(CLIENTS, i -> random.nextInt(1, 4)))
                    .maxIncrease(Values.filled(CLIENTS, 12))
                    .build();
            double[] rents = random.ints(SITES, 1, 15).asDoubleStream().toArray();
            List<SiteSet> sets = OpeningCosts.allSets(sites);
            return new Market(seed, distances, rents, clients.with(sites), sets.get(random.nextInt(sets.size())));
        }

        double nearest(int client, SiteSet set) {
            return IntStream.of(set.indices())
                    .mapToDouble(site -> distances[client][site])
                    .min()
                    .orElseThrow();
        }

        double rent(SiteSet set) {
            return IntStream.of(set.indices()).mapToDouble(site -> rents[site]).sum();
        }

        double score(SiteSet set, Values weights) {
            return rent(set)
                    + IntStream.range(0, CLIENTS)
                            .mapToDouble(i -> weights.get(i) * nearest(i, set))
                            .sum();
        }

        double gap(Values weights) {
            double best = sets().stream()
                    .mapToDouble(set -> score(set, weights))
                    .min()
                    .orElseThrow();
            return score(target, weights) / best - 1;
        }

        List<SiteSet> sets() {
            return OpeningCosts.allSets(target.candidates());
        }

        OptionalDouble leastCost(double share) {
            try {
                return OptionalDouble.of(TangentProgram.leastCostWithConstants(
                        clients,
                        sets().stream()
                                .map(set -> new TangentProgram.Condition(
                                        i -> (1 + share) * nearest(i, set) - nearest(i, target),
                                        rent(target) - (1 + share) * rent(set)))
                                .toList()));
            } catch (NoFeasibleSolutionException e) {
                return OptionalDouble.empty();
            }
        }

        InverseSolver.Builder solver() {
            return InverseSolver.builder()
                    .provider(new OpeningCosts(rents))
                    .objective("rents")
                    .subproblem("rents");
        }

        SolveRequest request() {
            return SolveRequest.of(clients, target);
        }

        @Override
        public String toString() {
            return "seed " + seed;
        }
    }

    static List<Market> markets() {
        return IntStream.range(0, 30).mapToObj(Market::of).toList();
    }

    @Test
    void theMarketsHoldBothOutcomes() {
        assertThat(markets())
                .filteredOn(market -> market.leastCost(0).isEmpty())
                .hasSizeGreaterThan(3);
        assertThat(markets())
                .filteredOn(market -> market.leastCost(0).orElse(0) > 0)
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @MethodSource("markets")
    void eachMasterFindsTheLeastCostOfAShare(Market market) {
        for (String master : List.of("auto", "ojalgo")) {
            InverseSolver solver = market.solver().master(master).build();
            for (double share : new double[] {0, 0.1}) {
                Result result = solver.solve(market.request().withShare(share).withToday());

                OptionalDouble expected = market.leastCost(share);
                assertThat(result.status()).isEqualTo(expected.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                if (result instanceof Result.Solved solved) {
                    assertThat(solved.cost()).isCloseTo(expected.orElseThrow(), within(ACCURACY));
                }
                assertThat(result.today().orElseThrow().gap())
                        .isCloseTo(market.gap(market.clients().weights()), within(ACCURACY));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("markets")
    void everyCostGivesWeightsUnderWhichNoSetIsBetter(Market market) {
        for (ChangeCost cost : ChangeCost.values()) {
            Result result = market.solver().cost(cost).build().solve(market.request());

            assertThat(result.status()).isEqualTo(market.leastCost(0).isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (result instanceof Result.Solved solved) {
                assertThat(market.gap(solved.weights())).isLessThan(ACCURACY);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("markets")
    void aCurveAndABudgetFollowTheSameCosts(Market market) {
        InverseSolver solver = market.solver().build();
        for (TradeOff.Step step : solver.tradeOff(market.request(), 5).steps()) {
            OptionalDouble expected = market.leastCost(step.within());
            assertThat(step.cost().orElse(-1)).isCloseTo(expected.orElse(-1), within(ACCURACY));
            if (expected.orElse(0) > ACCURACY) {
                Result bought = solver.solve(market.request().withBudget(expected.getAsDouble() + 1e-9));
                assertThat(bought.within()).isCloseTo(step.within(), within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("markets")
    void aVerdictTurnsAtTheGap(Market market) {
        InverseSolver solver = market.solver().build();
        for (Values weights : List.of(market.clients().weights(), Values.filled(CLIENTS, 0))) {
            double gap = market.gap(weights);
            assertThat(solver.verify(market.request().withShare(1.001 * gap), weights)
                            .objections())
                    .isEmpty();
            assertThat(solver.verify(market.request().withShare(0.999 * gap), weights)
                            .isAccepted())
                    .isEqualTo(gap == 0);
            assertThat(solver.verify(market.request(), weights).warnings()).isEmpty();
        }
    }

    /** The sets {A, B} and {C} serve both clients alike, so the rents alone decide. */
    @ParameterizedTest
    @CsvSource({"0.3, OPTIMAL", "0.2999, INFEASIBLE"})
    void rentsThatTieInDecimalsTie(double rentOfC, Status status) {
        Candidates sites = Candidates.builder(List.of("A", "B", "C"))
                .matrix(DistanceMatrix.of(new double[][] {{1, 9, 1}, {9, 1, 1}}))
                .build();
        Clients clients =
                Clients.builder(Values.of(0, 0), Values.of(0, 0)).build().with(sites);
        InverseSolver solver = InverseSolver.builder()
                .provider(new OpeningCosts(0.1, 0.2, rentOfC))
                .objective("rents")
                .build();

        assertThat(solver.solve(clients, sites.select(List.of("A", "B"))).status())
                .isEqualTo(status);
    }

    /** With equal weights every site between the two clients is best, but for a rent that rises eastward by 0.5 a unit. */
    @Test
    void theRentOfAPointCountsThoughItsTermsHaveSlopes() {
        Result result = solveWithRent(site -> 0.5 * (Math.abs(site.x() + 1) + Math.abs(site.y())));

        assertThat(result)
                .isInstanceOfSatisfying(
                        Result.Optimal.class,
                        optimal -> assertThat(optimal.cost()).isCloseTo(0.5, within(ACCURACY)));
    }

    /** At the optimum the clients' pulls balance the rent's slope. Rivals close in on it, so the proof may fall short. */
    @ParameterizedTest
    @CsvSource({"3, 5, 0.1", "2, 2, 0.3", "7, 6.5, 0.01", "4.5, 4.5, 0.5", "5.5, 3.5, 0.0001"})
    void aSmoothRentIsCalledOptimalOnlyAtTheRightCost(double x, double y, double rate) {
        Clients clients = Instance.paperClients();
        List<TangentProgram.Condition> balance = new ArrayList<>();
        for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            balance.add(new TangentProgram.Condition(
                    i -> (way[0] * (x - clients.x(i)) + way[1] * (y - clients.y(i)))
                            / Math.hypot(x - clients.x(i), y - clients.y(i)),
                    -2 * rate * (way[0] * x + way[1] * y)));
        }
        double expected = TangentProgram.leastCostWithConstants(clients, balance);
        RentedPoint objective = new RentedPoint(site -> rate * (site.x() * site.x() + site.y() * site.y()));

        Result.Solved result = (Result.Solved) InverseSolver.builder()
                .provider(objective)
                .objective("rented")
                .build()
                .solve(clients, new Point(x, y));

        assertThat(result.cost())
                .isCloseTo(expected, within((result.status() == Status.OPTIMAL ? ACCURACY : 1e-3) * expected));
    }

    @Test
    void aNegativeConstantIsTheObjectivesFault() {
        assertThatThrownBy(() -> solveWithRent(site -> -1))
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("not negative");
    }

    private static Result solveWithRent(ToDoubleFunction<Point> rent) {
        Clients clients = Clients.builder(Values.of(-1, 1), Values.of(0, 0)).build();
        return InverseSolver.builder()
                .provider(new RentedPoint(rent))
                .objective("rented")
                .norm("l1")
                .build()
                .solve(clients, new Point(1, 0));
    }

    private static final class RentedPoint extends SumObjective<Point> {
        private final ToDoubleFunction<Point> rent;

        RentedPoint(ToDoubleFunction<Point> rent) {
            this.rent = rent;
        }

        @Override
        public String id() {
            return "rented";
        }

        @Override
        public String description() {
            return "Transport and a rent";
        }

        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        public boolean isConvex(Setup setup) {
            return true;
        }

        @Override
        protected Terms<Point> terms(Problem problem) {
            return new Terms<>() {
                @Override
                public double value(int client, Point site) {
                    return problem.distances().value(client, site);
                }

                @Override
                public Optional<Slopes> slopesAt(Point site) {
                    return problem.distances().slopesAt(site);
                }

                @Override
                public Optional<ToDoubleFunction<Point>> constant() {
                    return Optional.of(rent);
                }
            };
        }
    }
}
