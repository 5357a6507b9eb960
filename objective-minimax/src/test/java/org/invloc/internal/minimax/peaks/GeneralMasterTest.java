package org.invloc.internal.minimax.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.minimax;
import static org.invloc.internal.minimax.Fixtures.optimal;

import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.internal.minimax.Enumeration;
import org.invloc.internal.minimax.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralMasterTest {
    private static final Point ORIGIN = new Point(0, 0);
    private static final Clients PAIR = clients(-1, 0, 1, 3, 0, 1).build();

    @ParameterizedTest
    @CsvSource({"ojalgo, l2", "ojalgo, l1", "ojalgo, hexagon", "ortools, l2", "ortools, linf", "ortools, l3"})
    void agreesWithEnumerationAndVerifyAcceptsTheWeights(String master, String norm) {
        InverseSolver solver = minimax(norm).master(master).build();
        for (long seed = 0; seed < 14; seed++) {
            Instance instance = Instance.random(seed, 7);
            SolveRequest request = SolveRequest.of(instance.clients(), instance.target());
            Result result = solver.solve(request);
            new Enumeration(instance, norm).confirm(result, ChangeCost.LINEAR, seed);
            if (result instanceof Result.Optimal optimal) {
                assertThat(solver.verify(request, optimal.weights()).objections())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void hammingCostAgreesWithEnumeration(String master) {
        InverseSolver solver =
                minimax("l2").master(master).cost(ChangeCost.HAMMING).build();
        for (long seed = 0; seed < 10; seed++) {
            Instance instance = Instance.random(seed, 6).withIncreasesUpTo(20);
            new Enumeration(instance, "l2")
                    .confirm(solver.solve(instance.clients(), instance.target()), ChangeCost.HAMMING, seed);
        }
    }

    @Test
    void keepsTheTotal() {
        Result.Optimal result =
                optimal(minimax("l2").master("ojalgo").keepTotal(true).build().solve(PAIR, ORIGIN));

        assertThat(result.weights().toArray()).containsExactly(new double[] {1.5, 0.5}, within(1e-12));
    }

    @Test
    void tieInTheDecimalsCostsNothingUnderAHammingCost() {
        Clients tied = clients(5400000.2, 7, 3, 5400000.6, 7, 1, 1, 1, 0)
                .maxIncrease(Values.of(1, 1, 1))
                .build();
        Result result = minimax("l2").cost(ChangeCost.HAMMING).build().solve(tied, new Point(5400000.3, 7));

        assertThat(optimal(result).weights()).isEqualTo(tied.weights());
    }

    @Test
    void valuesAloneAreEnough() {
        assertThat(optimal(minimax("bare").build().solve(PAIR, ORIGIN)).cost()).isCloseTo(2.0 / 3, within(1e-7));
    }

    @Test
    void papersPrintedRowCutsOffTheOptimumAndTheCorrectedRowLeadsToIt() {
        InverseSolver exact = minimax("l2").build();
        Point rival = (Point) exact.locate(PAIR).site();
        Values optimum = optimal(exact.solve(PAIR, ORIGIN)).weights();
        double printedRow = IntStream.range(0, 2)
                .mapToDouble(i -> optimum.get(i) * (Math.abs(PAIR.x(i)) - Math.abs(PAIR.x(i) - rival.x())))
                .max()
                .orElseThrow();
        Result corrected =
                minimax("l2").method(Method.PAPER).epsilon(1e-4).build().solve(PAIR, ORIGIN);

        assertThat(optimum).isEqualTo(Values.of(1, 1.0 / 3));
        assertThat(printedRow).as("must not be positive, says the paper").isEqualTo(1.0 / 3);
        assertThat(corrected.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(corrected.lowerBound()).isBetween(0.666, 2.0 / 3);
    }

    @Test
    void farClientsOnTheSphereAreSolvedBySecantRows() {
        // The far pair blocks, but its centre is the antipode; only with both at zero is the target as good as any.
        Clients far = clients(100, 0, 1, -100, 0, 1).geographic(true).build();

        assertThat(optimal(minimax("great-circle").master("ojalgo").build().solve(far, ORIGIN))
                        .cost())
                .isEqualTo(2);
    }
}
