package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The masters on top of a library, with the questions that planners ask. */
class GeneralMastersTest {
    private static final int SEEDS = 6;
    private static final int SIZE = 6;
    private static final Point TARGET = new Point(500_500, 4_500_500);

    private static Clients towns(long seed) {
        Random random = new Random(seed * 7919);
        Values people = Values.generate(SIZE, i -> Math.rint(Math.pow(10, 3 + 2 * random.nextDouble())));
        return Clients.builder(
                        Values.generate(SIZE, i -> 500_000 + random.nextInt(1000)),
                        Values.generate(SIZE, i -> 4_500_000 + random.nextInt(1000)))
                .weights(people)
                .maxIncrease(Values.generate(SIZE, i -> 3 * people.get(i)))
                .maxDecrease(Values.generate(SIZE, i -> 0.9 * people.get(i)))
                .costIncrease(Values.generate(SIZE, i -> 1 + i % 3))
                .costDecrease(Values.generate(SIZE, i -> 1 + i % 3))
                .build();
    }

    private static SolveRequest request(Clients clients, boolean grouped) {
        SolveRequest request = SolveRequest.of(clients, TARGET);
        return grouped
                ? request.withGroups(Groups.of(
                        "region",
                        IntStream.range(0, SIZE).mapToObj(i -> "r" + i % 2).toList()))
                : request;
    }

    /** Tries every set of clients that may change, and asks {@code dual} whether it is enough. */
    private static double leastHammingCost(Clients clients, boolean grouped, double share) {
        InverseSolver linear =
                InverseSolver.builder().master("dual").within(share).build();
        double least = Double.POSITIVE_INFINITY;
        for (int subset = (1 << SIZE) - 1; subset >= 0; subset--) {
            int bits = subset;
            IntPredicate free = i -> (bits >> i & 1) == 1;
            double price = IntStream.range(0, SIZE)
                    .filter(free)
                    .mapToDouble(clients::costIncrease)
                    .sum();
            Clients held = clients.toBuilder()
                    .maxIncrease(Values.generate(SIZE, i -> free.test(i) ? clients.maxIncrease(i) : 0))
                    .maxDecrease(Values.generate(SIZE, i -> free.test(i) ? clients.maxDecrease(i) : 0))
                    .build();
            if (price < least && linear.solve(request(held, grouped)) instanceof Result.Solved) {
                least = price;
            } else if (Double.isInfinite(least)) {
                break;
            }
        }
        return least;
    }

    private static InverseSolver.Builder hamming(String master) {
        return InverseSolver.builder().master(master).cost(ChangeCost.HAMMING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void hammingWithGroupsAndSharesAgreesWithEverySubset(String master) {
        for (int seed = 0; seed < SEEDS; seed++) {
            boolean grouped = seed % 2 == 1;
            double share = seed % 3 * 0.02;
            double least = leastHammingCost(towns(seed), grouped, share);

            Result result = hamming(master).within(share).build().solve(request(towns(seed), grouped));

            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
            if (result instanceof Result.Optimal optimal) {
                assertThat(optimal.cost()).as("seed %d", seed).isCloseTo(least, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void aHammingBudgetBuysTheLeastShareThatAnySubsetReaches(String master) {
        for (int seed = 0; seed < 2; seed++) {
            boolean grouped = seed % 2 == 1;
            double budget = 2 + seed % 3;

            Result result = hamming(master).budget(budget).build().solve(request(towns(seed), grouped));

            assertThat(result.status())
                    .as("seed %d: %s", seed, result.warnings())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(((Result.Optimal) result).cost()).as("seed %d", seed).isLessThanOrEqualTo(budget);
            if (result.within() > 0) {
                assertThat(leastHammingCost(towns(seed), grouped, result.within() * (1 - 1e-5)))
                        .as("seed %d", seed)
                        .isGreaterThan(budget);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void aQuadraticCostIsRefusedWithTheMasterThatKnowsIt(String master) {
        assertThatThrownBy(() -> InverseSolver.builder()
                        .master(master)
                        .cost(ChangeCost.QUADRATIC)
                        .build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("quadratic", "dual");
    }

    /** The target lies east of every client. Under L8 the ray that proves it nearly cancels for an unbounded client. */
    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void aChebyshevCostEndsWhereARayNearlyCancels(String master) {
        Clients clients = Clients.builder(Values.of(96, 50, 65, 89, 63, 15), Values.of(68, 85, 27, 27, 94, 18))
                .weights(Values.of(201, 81_524, 437_043, 998_604, 8_238_919, 210_585))
                .maxDecrease(Values.of(100.5, 81_524, 218_521.5, 499_302, 8_238_919, 105_292.5))
                .costIncrease(Values.of(2, 1, 5, 3, 3, 3))
                .costDecrease(Values.of(3, 2, 2, 1, 4, 2))
                .build();
        InverseSolver solver = InverseSolver.builder()
                .norm("l8")
                .cost(ChangeCost.CHEBYSHEV)
                .master(master)
                .build();

        assertThat(solver.solve(clients, new Point(99, 59)).status()).isEqualTo(Status.INFEASIBLE);
    }
}
