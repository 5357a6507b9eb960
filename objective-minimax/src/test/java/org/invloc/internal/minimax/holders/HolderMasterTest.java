package org.invloc.internal.minimax.holders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.minimax;
import static org.invloc.internal.minimax.Fixtures.optimal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.internal.minimax.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolderMasterTest {
    private static final int SEEDS = Integer.getInteger("seeds", 45);
    private static final Point ORIGIN = new Point(0, 0);
    private static final Clients PAIR = clients(-1, 0, 1, 3, 0, 1).build();

    @ParameterizedTest
    @CsvSource({"LINEAR, l2", "LINEAR, l1", "QUADRATIC, l2", "QUADRATIC, hexagon", "CHEBYSHEV, l3", "CHEBYSHEV, linf"})
    void agreesWithEveryTripleUnderNoTotalOneOrSeveral(ChangeCost cost, String norm) {
        InverseSolver solver = minimax(norm).master("holders").cost(cost).build();
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = seed % 3 == 0 ? Instance.towns(seed, 8) : Instance.random(seed, 8);
            instance = cost == ChangeCost.QUADRATIC ? withoutFreeChanges(instance) : instance;
            int count = seed % 4;
            SolveRequest request = SolveRequest.of(instance.clients(), instance.target());
            List<LinearRow> totals = List.of();
            if (count > 0) {
                Groups groups = Groups.of(
                        "region",
                        IntStream.range(0, instance.exact().size())
                                .mapToObj(i -> "r" + i % count)
                                .toList());
                request = request.withGroups(groups);
                totals = groups.keptTotals(instance.exact());
            }
            double least = new EveryTriple(instance, norm, cost, totals).cost();

            Result result = solver.solve(request);

            assertThat(result.status())
                    .as("seed %d: %s", seed, result.warnings())
                    .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (result instanceof Result.Optimal optimal) {
                assertThat(optimal.cost()).as("seed %d", seed).isCloseTo(least, within(1e-6 * (1 + least)));
                assertThat(solver.verify(request, optimal.weights()).objections())
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }

    /** The costs are those of HiGHS, on a program with a binary for each holder. Infinity means infeasible. */
    @ParameterizedTest
    @CsvSource({"0, 4, 5088.042684784", "1, 12, Infinity", "9, 12, 52520.84483658", "12, 4, 180578.0283016"})
    void groupsThatCannotSpareWeightForAllHoldersTakeFewBranches(int seed, int count, double cost) {
        int size = 200;
        Random random = new Random(seed);
        Values x = Values.of(random.doubles(size, -60, 40).toArray());
        Values y = Values.of(random.doubles(size, -40, 60).toArray());
        Values weights = Values.of(
                random.doubles(size).map(u -> Math.ceil(100 / (0.001 + u))).toArray());
        Clients clients = Clients.builder(x, y)
                .weights(weights)
                .costIncrease(Values.of(random.doubles(size, 1, 3).toArray()))
                .maxDecrease(Values.generate(size, i -> weights.get(i) / 2))
                .build();
        Groups groups = Groups.of(
                "region",
                IntStream.range(0, size).mapToObj(i -> "r" + i % count).toList());

        Result result =
                minimax("l2").build().solve(SolveRequest.of(clients, ORIGIN).withGroups(groups));

        if (Double.isInfinite(cost)) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        } else {
            assertThat(optimal(result).cost()).isCloseTo(cost, within(1e-9 * cost));
        }
    }

    private static Instance withoutFreeChanges(Instance instance) {
        Clients clients = instance.exact();
        Clients priced = clients.toBuilder()
                .costIncrease(Values.generate(clients.size(), i -> 0.1 + clients.costIncrease(i)))
                .costDecrease(Values.generate(clients.size(), i -> 0.1 + clients.costDecrease(i)))
                .build();
        return new Instance(priced, instance.unit(), instance.offset());
    }

    @Test
    void isChosenForAKeptTotal() {
        Result.Optimal result = optimal(minimax("l2").keepTotal(true).build().solve(PAIR, ORIGIN));

        assertThat(result.provenance().providers()).containsEntry("master", "holders");
        assertThat(result.weights().toArray()).containsExactly(new double[] {1.5, 0.5}, within(1e-12));
    }

    @Test
    void aCallersRowGoesToAGeneralMaster() {
        SolveRequest request = SolveRequest.of(PAIR, ORIGIN).withRows(List.of(LinearRow.equalTo(Values.of(1, 1), 4)));

        Result.Optimal result = optimal(minimax("l2").build().solve(request));

        assertThat(result.weights().toArray()).containsExactly(new double[] {3, 1}, within(1e-12));
    }

    @Test
    void aQuadraticCostMeetsInBetween() {
        // (z − 1)² + (1 − z/3)² is least at z = 1.2.
        Result.Optimal result =
                optimal(minimax("l2").cost(ChangeCost.QUADRATIC).build().solve(PAIR, ORIGIN));

        assertThat(result.weights().toArray()).containsExactly(new double[] {1.2, 0.4}, within(1e-7));
        assertThat(result.cost()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void relativePricesGiveTheLeastShare() {
        // 2(1 + t) = 3·6(1 − t) at t = 0.8.
        Clients unequal = clients(-1, 0, 2, 3, 0, 6).build();
        InverseSolver solver =
                minimax("l2").cost(ChangeCost.CHEBYSHEV).relative(true).build();

        assertThat(optimal(solver.solve(unequal, ORIGIN)).cost()).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void aFreeChangeUnderAQuadraticCostIsRefusedByName() {
        Clients free = PAIR.toBuilder()
                .ids(List.of("west", "east")::get)
                .costDecrease(Values.of(1, 0))
                .build();

        assertThatThrownBy(
                        () -> minimax("l2").cost(ChangeCost.QUADRATIC).build().solve(free, ORIGIN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"east\"", "fall");
    }

    @Test
    void aShareIsRefusedWithWhatWouldWork() {
        assertThatThrownBy(() -> minimax("l2").within(0.05).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("no convex set", "`objective minisum`");
    }

    @Test
    void aFarRivalOnTheSphereIsMetByItsRow() {
        // The three far clients block, but a site near the antipode is better until the fourth has grown.
        Clients far = clients(100, 0, 1, -110, 55, 1, -110, -55, 1, 5, 1, 0.2)
                .geographic(true)
                .build();
        double boundOfOjAlgoAfterTwentyRounds = 0.876226;

        Result.Optimal result =
                optimal(minimax("great-circle").keepTotal(true).build().solve(far, ORIGIN));

        assertThat(result.cost()).isBetween(boundOfOjAlgoAfterTwentyRounds, boundOfOjAlgoAfterTwentyRounds + 2e-5);
    }
}
