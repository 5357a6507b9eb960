package org.invloc.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.junit.jupiter.api.Test;

/** Clients along a road give rows that are opposite to nine digits, and so multipliers of a billion. */
class NearlyOppositeRowsTest {
    private static final int SIZE = 60;

    /** Zero weights satisfy every row, and cost at most 9 · 9. Two of these seeds make the plain simplex cycle. */
    @Test
    void aChebyshevCostStillGetsWeights() {
        for (int seed = 100; seed < 110; seed++) {
            Random random = new Random(seed);
            Clients clients = clients(random);
            List<LinearRow> rows = rows(random, 1e-9);
            try (Master master = Audit.open(ChangeCost.CHEBYSHEV, clients, "off")) {
                rows.forEach(master::add);

                MasterAnswer.Solved solved = (MasterAnswer.Solved) master.solve();

                assertThat(rows).allMatch(row -> row.violation(solved.weights()) <= 1e-10);
                assertThat(solved.lowerBound()).isLessThanOrEqualTo(81);
            }
        }
    }

    /** No perturbation gets the simplex through these rows as they are given. Zero weights satisfy them. */
    @Test
    void rowsWithoutAStableBasisStillGetWeightsUnderEveryCost() {
        for (ChangeCost cost : List.of(ChangeCost.LINEAR, ChangeCost.QUADRATIC, ChangeCost.CHEBYSHEV)) {
            Random random = new Random(142);
            Clients clients = clients(random);
            List<LinearRow> rows = rows(random, 1e-10);
            try (Master master = Audit.open(cost, clients, "off")) {
                rows.forEach(master::add);

                MasterAnswer.Solved solved = (MasterAnswer.Solved) master.solve();

                assertThat(rows).allMatch(row -> row.violation(solved.weights()) <= 1e-10);
                assertThat(solved.lowerBound()).isLessThanOrEqualTo(cost.total(clients, Values.filled(SIZE, 0)));
            }
        }
    }

    /**
     * These are nine rows of a median line along a road, on which Newton's method asks the simplex for a ray. A line of
     * the file has a client's weight, its two prices, its two bounds and its coefficients.
     */
    @Test
    void aQuadraticCostOnARoadEndsWithAProof() throws IOException {
        List<double[]> table = read("road-rows.csv");
        IntFunction<Values> column = c -> Values.generate(table.size(), i -> table.get(i)[c]);
        Clients clients = Clients.builder(table.size())
                .weights(column.apply(0))
                .costIncrease(column.apply(1))
                .costDecrease(column.apply(2))
                .maxIncrease(column.apply(3))
                .maxDecrease(column.apply(4))
                .build();
        List<LinearRow> rows = IntStream.range(5, 14)
                .mapToObj(c -> LinearRow.atLeast(column.apply(c), 0))
                .toList();

        assertThat(Audit.cost(ChangeCost.QUADRATIC, new RandomProgram(clients, rows), "off", rows.size()))
                .isInfinite();
    }

    private static List<double[]> read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(NearlyOppositeRowsTest.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    private static Clients clients(Random random) {
        return Clients.builder(SIZE)
                .weights(Values.generate(SIZE, i -> 1 + random.nextInt(9)))
                .costDecrease(Values.generate(SIZE, i -> 1 + random.nextInt(9)))
                .build();
    }

    private static List<LinearRow> rows(Random random, double apart) {
        List<LinearRow> rows = new ArrayList<>();
        for (int pair = 0; pair < 2; pair++) {
            Values one = Values.generate(SIZE, i -> random.nextGaussian());
            rows.add(LinearRow.atLeast(one, 0));
            rows.add(LinearRow.atLeast(
                    Values.generate(
                            SIZE, i -> -0.7 * one.get(i) + (i % 4 == 0 ? apart * (random.nextGaussian() - 1) : 0)),
                    0));
        }
        return rows;
    }
}
