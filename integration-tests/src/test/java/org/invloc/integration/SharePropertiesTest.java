package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.MapRequest;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shares, budgets and groups, in combination with each cost. */
class SharePropertiesTest {
    private static final String SEED = "14";

    /** Clients in up to three groups, with every change priced. */
    private record Region(Clients clients, Point target, Groups groups, boolean relative) {
        static Region drawn(long seed) {
            Random random = new Random(seed);
            int size = 8 + random.nextInt(12);
            IntToDoubleFunction coordinate = random.nextBoolean() ? i -> random.nextInt(5) : i -> random.nextDouble(4);
            IntToDoubleFunction amount = i -> 1 + random.nextInt(9);
            Clients clients = Clients.builder(Values.generate(size, coordinate), Values.generate(size, coordinate))
                    .weights(Values.generate(size, amount))
                    .costIncrease(Values.generate(size, amount))
                    .costDecrease(Values.generate(size, amount))
                    .maxIncrease(Values.generate(size, amount))
                    .build();
            List<String> labels = random.ints(size, 0, 1 + random.nextInt(3))
                    .mapToObj(Integer::toString)
                    .toList();
            Point target = new Point(1 + random.nextInt(3), 1 + random.nextInt(3));
            return new Region(clients, target, Groups.of("region", labels), random.nextBoolean());
        }

        SolveRequest request() {
            return SolveRequest.of(clients, target).withGroups(groups);
        }

        InverseSolver.Builder solver(String norm, ChangeCost cost) {
            return InverseSolver.builder().norm(norm).cost(cost).relative(relative);
        }
    }

    @Provide
    Arbitrary<String> norms() {
        return Arbitraries.of("l1", "l2", "l3", "linf", "squared");
    }

    @Provide
    Arbitrary<ChangeCost> convexCosts() {
        return Arbitraries.of(ChangeCost.LINEAR, ChangeCost.QUADRATIC, ChangeCost.CHEBYSHEV);
    }

    private static double cost(Result result) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result instanceof Result.Solved solved ? solved.cost() : Double.POSITIVE_INFINITY;
    }

    private static void assertSameCost(double actual, double expected) {
        assertThat(actual).isBetween(expected * (1 - 2e-6) - 1e-9, expected * (1 + 2e-6) + 1e-9);
    }

    /** Under L1 some best site has one client's x and another's y, so all rows can be written down. */
    @ParameterizedTest
    @CsvSource({"3, 5, 0.05", "2, 2, 0.2", "7, 7, 0.01"})
    void aShareCostsWhatTheRowsOfAllRivalsCost(double x, double y, double share) {
        Clients clients = Instance.paperClients();
        List<IntToDoubleFunction> rows = new ArrayList<>();
        for (int east = 1; east <= 9; east++) {
            for (int north = 1; north <= 9; north++) {
                Point rival = new Point(east, north);
                rows.add(i -> (1 + share) * (Math.abs(clients.x(i) - rival.x()) + Math.abs(clients.y(i) - rival.y()))
                        - (Math.abs(clients.x(i) - x) + Math.abs(clients.y(i) - y)));
            }
        }
        Result result = InverseSolver.builder().norm("l1").within(share).build().solve(clients, new Point(x, y));

        assertThat(cost(result)).isPositive();
        assertSameCost(cost(result), TangentProgram.leastCost(clients, rows));
    }

    /**
     * The target passes through no client, so a turn improves it unless all weights are zero, which costs the sum of the
     * prices of a decrease. Weights for 0.86 come within 10⁻¹⁰ of the best score.
     */
    @Test
    void aLineBetweenTheClientsOfARoadIsOnlyNearlyOptimal() {
        Clients road = Clients.builder(
                        Values.of(504365.3, 502503.4, 506128.7, 502049.6, 505749.2, 506468.7, 503105.3, 501967.9),
                        Values.of(
                                4505067.2, 4502905.9, 4507114.1, 4502379.1, 4506673.6, 4507508.9, 4503604.7, 4502284.3))
                .weights(Values.of(17546, 3312, 706, 1287, 688, 4302, 46369, 4092))
                .costIncrease(Values.of(2.1, 170, 51, 0.028, 149, 0.0013, 27, 2.5))
                .costDecrease(Values.of(29, 14, 0.17, 0.063, 0.064, 0.38, 7.8, 0.17))
                .build();
        Line target = new Line(new Point(504994.4, 4505797.47), new Point(504406.6, 4505115.17));
        SolveRequest request = SolveRequest.of(road, target);
        InverseSolver.Builder solver = InverseSolver.builder().objective("line").relative(true);

        assertSameCost(cost(solver.build().solve(request)), 51.647);
        assertSameCost(solver.build().tradeOff(request, 6).steps().get(5).cost().orElseThrow(), 51.647);
        assertThat(solver.keepTotal(true).build().solve(request).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Property(tries = 60, seed = SEED)
    void groupsCostWhatDenseRowsCostOnAGeneralMaster(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll boolean linear, @ForAll boolean exact) {
        Region region = Region.drawn(seed);
        Clients clients = region.clients();
        List<LinearRow> dense = new ArrayList<>();
        for (int label = 0; label < region.groups().labels().size(); label++) {
            int group = label;
            Values ones = Values.generate(clients.size(), i -> region.groups().groupOf(i) == group ? 1 : 0);
            dense.add(LinearRow.equalTo(
                    ones,
                    Values.generate(clients.size(), i -> ones.get(i) * clients.weight(i))
                            .sum()));
        }
        InverseSolver.Builder solver = region.solver(norm, linear ? ChangeCost.LINEAR : ChangeCost.CHEBYSHEV)
                .within(exact ? 0 : 0.02);

        assertSameCost(
                cost(solver.master("dual").build().solve(region.request())),
                cost(solver.master("ortools")
                        .build()
                        .solve(SolveRequest.of(clients, region.target()).withRows(dense))));
    }

    @Property(tries = 45, seed = SEED)
    void theCostNeverRisesWithTheShareAndEachStepCostsWhatItDoesAlone(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll("convexCosts") ChangeCost cost) {
        Region region = Region.drawn(seed);
        TradeOff curve = region.solver(norm, cost).build().tradeOff(region.request(), 4);

        assertThat(curve.steps().get(0).cost()).hasValue(0);
        double wider = 0;
        for (TradeOff.Step step : curve.steps()) {
            double alone =
                    cost(region.solver(norm, cost).within(step.within()).build().solve(region.request()));
            assertSameCost(step.cost().orElse(Double.POSITIVE_INFINITY), alone);
            assertThat(alone).isGreaterThanOrEqualTo(wider * (1 - 1e-6));
            wider = alone;
        }
    }

    /** The forecast rival is corrected once, and the next round confirms it. */
    @Test
    void aStepOfACurveOnManyClientsTakesAboutTwoRounds() {
        Random random = new Random(14);
        int size = 200_000;
        Clients clients = Clients.builder(
                        Values.generate(size, i -> random.nextDouble(100)),
                        Values.generate(size, i -> random.nextDouble(100)))
                .costIncrease(Values.generate(size, i -> random.nextDouble(1, 10)))
                .costDecrease(Values.generate(size, i -> random.nextDouble(1, 10)))
                .maxIncrease(Values.filled(size, 1))
                .build();
        SolveRequest request = SolveRequest.of(clients, new Point(35, 42));
        List<Round> rounds = new ArrayList<>();

        TradeOff curve = InverseSolver.builder().build().tradeOff(request.withListener(rounds::add), 11);

        assertThat(rounds).hasSizeLessThan(28);
        assertThat(curve.steps()).extracting(TradeOff.Step::status).containsOnly(Status.OPTIMAL);
        TradeOff.Step middle = curve.steps().get(5);
        Result alone = InverseSolver.builder().within(middle.within()).build().solve(request);
        assertSameCost(middle.cost().orElseThrow(), cost(alone));
    }

    @Property(tries = 45, seed = SEED)
    void theShareThatABudgetBuysCostsThatBudget(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll("convexCosts") ChangeCost cost) {
        Region region = Region.drawn(seed);
        double gap = region.solver(norm, cost)
                .build()
                .solve(region.request().withToday())
                .today()
                .orElseThrow()
                .gap();
        double budget = cost(region.solver(norm, cost).within(0.8 * gap).build().solve(region.request()));
        if (Double.isFinite(budget)) {
            Result bought = region.solver(norm, cost).budget(budget).build().solve(region.request());

            assertThat(bought.within()).isCloseTo(0.8 * gap, within(1e-5 * gap));
            assertThat(cost(bought)).isLessThanOrEqualTo(budget);
            assertSameCost(
                    cost(region.solver(norm, cost)
                            .within(bought.within())
                            .build()
                            .solve(region.request())),
                    budget);
        }
    }

    @Property(tries = 45, seed = SEED)
    void verifyAndMapAgreeWithSolve(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll("convexCosts") ChangeCost cost) {
        Region region = Region.drawn(seed);
        InverseSolver solver = region.solver(norm, cost).within(0.03).build();
        Result result = solver.solve(region.request());
        Clients site = Clients.builder(
                        Values.of(region.target().x()),
                        Values.of(region.target().y()))
                .build();

        assertSameCost(
                solver.map(MapRequest.sites(region.clients(), site).withGroups(region.groups()))
                        .entries()
                        .get(0)
                        .cost()
                        .orElse(Double.POSITIVE_INFINITY),
                cost(result));
        if (result instanceof Result.Optimal optimal && optimal.cost() > 0) {
            assertThat(solver.verify(region.request(), optimal.weights()).objections())
                    .isEmpty();
            InverseSolver stricter = region.solver(norm, cost).within(0.0299).build();
            assertThat(stricter.verify(region.request(), optimal.weights()).betterSite())
                    .isPresent();
        }
    }
}
