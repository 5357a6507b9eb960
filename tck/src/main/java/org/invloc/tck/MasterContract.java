package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameters;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link MasterSolver}, for each cost and kind of row that it supports. Its costs are compared with
 * an enumeration on top of an independent simplex, and its rays and multipliers must prove what it says.
 */
public abstract class MasterContract extends ProviderContract<MasterSolver> {
    private static final int SIZE = 4;
    private static final int MANY = 60;
    private static final int SEEDS = 8;
    private static final double ACCURACY = 1e-7;
    private static final int GUESSES = 2000;
    private static final Set<Class<? extends Row>> LINEAR = Set.of(LinearRow.class);

    /** For subclasses. */
    protected MasterContract() {
        super(MasterSolver.class);
    }

    /** Returns rows of the master's own kind for these clients, if it has one. They are checked by random search. */
    protected List<Row> ownRows(Clients clients, Random random) {
        return List.of();
    }

    /**
     * Tells whether the master promises {@linkplain MasterAnswer.Solved#multipliers() multipliers} under linear rows and
     * every cost but Hamming's. Those that it gives unpromised are checked too.
     */
    protected boolean givesMultipliers() {
        return false;
    }

    @Test
    final void findsTheLeastCostAfterEachRow() {
        for (ChangeCost cost : ChangeCost.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = Samples.random(seed);
                Clients clients = clients(random, seed, cost);
                compareAfterEachRow(cost, clients, linearRows(clients, random, seed % 2 == 0));
                boolean slowToEnumerate = cost == ChangeCost.HAMMING || cost == ChangeCost.QUADRATIC;
                List<Row> peaks = peakRows(random, seed % 2 == 0, slowToEnumerate ? 1 : 3);
                compareAfterEachRow(cost, clients, peaks);
                compareAfterEachRow(cost, clients, List.of(totalOf(clients), peaks.get(0)));
            }
        }
    }

    /** Groups may come before or after other rows, leave clients out, overlap, and ask for a total out of reach. */
    @Test
    final void findsTheLeastCostWithGroups() {
        for (ChangeCost cost : costsUnderLinearRows()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = Samples.random(seed);
                Clients clients = clients(random, seed, cost);
                Row row = linearRows(clients, random, seed % 2 == 0).get(seed % 3);
                List<Row> rows = switch (seed / 2) {
                    case 0 -> List.of(group(clients, 0, 0, 2), group(clients, 0, 1, 3), row);
                    case 1 -> List.of(group(clients, 0, 0), group(clients, 0, 1, 2, 3), totalOf(clients), row);
                    case 2 -> List.of(row, group(clients, 1, 0, 1), group(clients, -3, 3));
                    default -> List.of(group(clients, 1, 0, 1, 2), group(clients, 0, 2, 3), row);
                };
                compareAfterEachRow(cost, clients, rows);
            }
        }
    }

    @Test
    final void manyGroupsCostTheSameAsTheirDenseRows() {
        for (ChangeCost cost : convexCosts()) {
            for (int seed = 0; seed < SEEDS / 2; seed++) {
                Random random = Samples.random(seed);
                boolean whole = seed % 2 == 0;
                Clients clients = Samples.clients(random, whole, MANY)
                        .maxIncrease(Samples.numbers(random, whole, MANY, 1, 5))
                        .build();
                List<String> labels =
                        random.ints(MANY, 0, MANY / 5).mapToObj(String::valueOf).toList();
                List<LinearRow> sparse =
                        new ArrayList<>(Groups.of("region", labels).keptTotals(clients));
                sparse.add(LinearRow.equalTo(Samples.numbers(random, whole, MANY, -3, 4), 0));
                sparse.add(LinearRow.atLeast(Samples.numbers(random, whole, MANY, -4, 3), 0));
                List<Row> dense = sparse.stream()
                        .<Row>map(row -> row.isGroup() ? LinearRow.equalTo(row.coefficients(), row.constant()) : row)
                        .toList();
                double expected = costOf(solve(provider(), cost, clients, dense), cost, clients);
                assertThat(costOf(solve(provider(), cost, clients, List.copyOf(sparse)), cost, clients))
                        .as("the %s cost with groups", cost.id())
                        .isBetween(expected * (1 - ACCURACY), expected * (1 + ACCURACY));
            }
        }
    }

    @Test
    final void givesTheMultipliersThatItPromises() {
        Clients clients = Samples.clients(Samples.random(0), false, SIZE).build();
        for (ChangeCost cost : givesMultipliers() ? convexCosts() : List.<ChangeCost>of()) {
            try (Master master = provider().open(request(cost, LINEAR), clients, Deadline.none())) {
                master.add(LinearRow.equalTo(Values.of(2, -1, 3, -0.5), 0));
                assertThat(master.solve())
                        .isInstanceOfSatisfying(
                                MasterAnswer.Solved.class,
                                solved -> assertThat(solved.multipliers())
                                        .as("the multipliers under a %s cost", cost.id())
                                        .isPresent());
            }
        }
    }

    /** Three more units are needed. The first client gives one for nothing, and the others one each at a price of one. */
    @Test
    final void aFreeChangeUnderAQuadraticCostIsUsedOrRefusedByName() {
        if (!supports(ChangeCost.QUADRATIC, LINEAR)) {
            return;
        }
        Clients clients = Clients.builder(Values.of(0, 1, 2), Values.filled(3, 0))
                .ids(List.of("Aville", "Beton", "Ceham")::get)
                .costIncrease(Values.of(0, 1, 1))
                .maxIncrease(Values.of(1, 5, 5))
                .build();
        List<Row> rows = List.of(LinearRow.atLeast(Values.filled(3, 1), 6));
        try {
            assertThat(costOf(solve(provider(), ChangeCost.QUADRATIC, clients, rows), ChangeCost.QUADRATIC, clients))
                    .as("the quadratic cost")
                    .isCloseTo(2, within(ACCURACY));
        } catch (InvalidInputException e) {
            assertThat(e).hasMessageContaining("Aville");
        }
    }

    @Test
    final void noGuessUndercutsItUnderItsOwnRows() {
        for (ChangeCost cost : ChangeCost.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = Samples.random(seed);
                Clients clients = clients(random, seed, cost);
                List<Row> rows = ownRows(clients, random);
                if (!rows.isEmpty() && supports(cost, kinds(rows))) {
                    double least = costOf(solve(provider(), cost, clients, rows), cost, clients);
                    assertThat(least)
                            .as("the cost")
                            .isLessThanOrEqualTo(bestGuess(cost, clients, rows) * (1 + ACCURACY));
                }
            }
        }
    }

    @Test
    final void unitsDoNotMatter() {
        for (ChangeCost cost : costsUnderLinearRows()) {
            Random random = Samples.random(1);
            Clients clients = Samples.clients(random, false, SIZE)
                    .maxIncrease(Values.filled(SIZE, 9))
                    .build();
            Values slopes = Values.of(2, -1, 3, -0.5);
            double expected =
                    costOf(Enumeration.cheapest(cost, clients, List.of(LinearRow.equalTo(slopes, 0))), cost, clients);
            for (double unit : new double[] {1e-9, 1e9}) {
                Clients scaled = clients.toBuilder()
                        .weights(times(unit, clients.weights()))
                        .maxIncrease(Values.filled(SIZE, 9 * unit))
                        .maxDecrease(times(unit, clients.weights()))
                        .build();
                List<Row> rows = List.of(LinearRow.equalTo(times(unit, slopes), 0));
                double found = costOf(solve(provider(), cost, scaled, rows), cost, scaled);
                assertThat(found / unitOfCost(cost, unit))
                        .as("the %s cost in units of %s", cost.id(), unit)
                        .isCloseTo(expected, within(ACCURACY * expected));
            }
        }
    }

    private static double unitOfCost(ChangeCost cost, double unitOfWeight) {
        return switch (cost) {
            case HAMMING -> 1;
            case LINEAR, CHEBYSHEV -> unitOfWeight;
            case QUADRATIC -> unitOfWeight * unitOfWeight;
        };
    }

    @Test
    final void zerosAndUnchangedWeightsAreExact() {
        Clients clients = Samples.clients(Samples.random(0), false, 3)
                .weights(Values.of(0.1, 0.7, 1.0 / 3))
                .maxIncrease(Values.filled(3, 1))
                .build();
        LinearRow row = LinearRow.equalTo(Values.of(0.3, 1.1, 0), 0);
        List<Row> rows = List.of(LinearRow.atLeast(Values.filled(3, 0), 0), row, row);
        for (ChangeCost cost : costsUnderLinearRows()) {
            assertThat(solve(provider(), cost, clients, rows)).as(cost.id()).contains(Values.of(0, 0, 1.0 / 3));
        }
    }

    @Test
    final void aPassedDeadlineIsNeverInfeasibility() {
        Clients clients = clients(Samples.random(0), 0, ChangeCost.HAMMING);
        Row row = LinearRow.atMost(Values.filled(SIZE, 1), clients.weights().sum() - 1);
        for (ChangeCost cost : costsUnderLinearRows()) {
            try (Master master = provider().open(request(cost, LINEAR), clients, Deadline.after(Duration.ZERO))) {
                try {
                    master.add(row);
                    assertThat(master.solve()).isInstanceOf(MasterAnswer.Solved.class);
                } catch (LimitReachedException e) {
                    assertThat(e.kind()).isEqualTo(LimitKind.TIME);
                    double least = costOf(Enumeration.cheapest(cost, clients, List.of(row)), cost, clients);
                    assertThat(master.boundAtLimit())
                            .as("the bound at the limit")
                            .isBetween(0.0, least * (1 + ACCURACY));
                    master.weightsAtLimit()
                            .ifPresent(weights -> MasterAudit.checkWeights(weights, clients, List.of(row)));
                }
            } catch (LimitReachedException e) {
                assertThat(e.kind()).isEqualTo(LimitKind.TIME);
            }
        }
    }

    @Override
    final Object sampleAnswer(MasterSolver provider) {
        List<Object> answers = new ArrayList<>();
        for (ChangeCost cost : ChangeCost.values()) {
            Random random = Samples.random(2);
            Clients clients = clients(random, 2, cost);
            for (List<Row> rows : List.of(
                    linearRows(clients, random, true).subList(0, 1),
                    peakRows(random, true, 2),
                    ownRows(clients, random))) {
                if (!rows.isEmpty() && supports(cost, kinds(rows))) {
                    answers.add(solve(provider, cost, clients, rows));
                }
            }
        }
        assertThat(answers)
                .as("the kinds of request that it supports; override ownRows()")
                .isNotEmpty();
        return answers;
    }

    private void compareAfterEachRow(ChangeCost cost, Clients clients, List<Row> rows) {
        if (!supports(cost, kinds(rows))) {
            return;
        }
        try (Master master = provider().open(request(cost, kinds(rows)), clients, Deadline.none())) {
            double expected = 0;
            for (int count = 1; count <= rows.size() && Double.isFinite(expected); count++) {
                master.add(rows.get(count - 1));
                List<Row> soFar = rows.subList(0, count);
                expected = costOf(Enumeration.cheapest(cost, clients, soFar), cost, clients);
                double margin = Double.isFinite(expected) ? ACCURACY * expected + MasterAudit.noise(clients) : 0;
                assertThat(costOf(MasterAudit.checked(master.solve(), cost, clients, soFar), cost, clients))
                        .as("the %s cost after %d rows, which is infinite if infeasible", cost.id(), count)
                        .isBetween(expected - margin, expected + margin);
            }
        }
    }

    private Optional<Values> solve(MasterSolver provider, ChangeCost cost, Clients clients, List<Row> rows) {
        try (Master master = provider.open(request(cost, kinds(rows)), clients, Deadline.none())) {
            rows.forEach(master::add);
            return MasterAudit.checked(master.solve(), cost, clients, rows);
        }
    }

    private List<ChangeCost> costsUnderLinearRows() {
        return Stream.of(ChangeCost.values())
                .filter(cost -> supports(cost, LINEAR))
                .toList();
    }

    private List<ChangeCost> convexCosts() {
        return costsUnderLinearRows().stream()
                .filter(cost -> cost != ChangeCost.HAMMING)
                .toList();
    }

    private boolean supports(ChangeCost cost, Set<Class<? extends Row>> kinds) {
        return provider().knownCosts().contains(cost)
                && provider().supports(request(cost, kinds)).refusal().isEmpty();
    }

    private MasterRequest request(ChangeCost cost, Set<Class<? extends Row>> kinds) {
        return MasterRequest.of(cost, kinds).with(Parameters.of(parameters()));
    }

    private static Set<Class<? extends Row>> kinds(List<Row> rows) {
        return rows.stream().map(Row::getClass).collect(Collectors.toSet());
    }

    private static double costOf(Optional<Values> weights, ChangeCost cost, Clients clients) {
        return weights.map(found -> cost.total(clients, found)).orElse(Double.POSITIVE_INFINITY);
    }

    private static double bestGuess(ChangeCost cost, Clients clients, List<Row> rows) {
        Random random = Samples.random(0);
        IntToDoubleFunction guess = i -> random.nextBoolean()
                ? clients.weight(i)
                : Math.max(clients.lowest(i), Math.min(clients.highest(i), random.nextInt(Samples.EXTENT)));
        return Stream.generate(() -> Values.generate(SIZE, guess))
                .limit(GUESSES)
                .filter(weights -> rows.stream().allMatch(row -> row.violation(weights) == 0))
                .mapToDouble(weights -> cost.total(clients, weights))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Varies by the seed: whole numbers with free changes or fractions, and bounds or none. */
    private static Clients clients(Random random, int seed, ChangeCost cost) {
        boolean whole = seed % 2 == 0;
        Clients.Builder clients = Samples.clients(random, whole, SIZE);
        if (seed % 4 == 2 && cost != ChangeCost.QUADRATIC) {
            clients.costIncrease(Samples.numbers(random, true, SIZE, 0, 2));
        }
        if (seed % 3 != 1 || cost == ChangeCost.HAMMING) {
            clients.maxIncrease(Samples.numbers(random, whole, SIZE, 0, 5));
        }
        if (seed % 3 != 2) {
            clients.maxDecrease(Samples.numbers(random, whole, SIZE, 1, 4));
        }
        return clients.build();
    }

    private static List<Row> linearRows(Clients clients, Random random, boolean whole) {
        return List.of(
                LinearRow.equalTo(Samples.numbers(random, whole, SIZE, -3, 3), 0),
                LinearRow.atLeast(Samples.numbers(random, whole, SIZE, -3, 3), 1),
                LinearRow.atMost(Samples.numbers(random, whole, SIZE, -3, 3), 0),
                totalOf(clients));
    }

    /** Returns rows that can share their binaries, and then one that cannot. */
    private static List<Row> peakRows(Random random, boolean whole, int count) {
        Values left = Samples.numbers(random, whole, SIZE, 1, 4);
        List<Row> rows = List.of(
                new PeakRow(left, Values.generate(SIZE, i -> i < 2 ? left.get(i) : 0)),
                new PeakRow(left, Values.generate(SIZE, i -> i < 2 ? 0 : left.get(i))),
                new PeakRow(left, Samples.numbers(random, whole, SIZE, 0, 4)));
        return rows.subList(0, count);
    }

    private static Row totalOf(Clients clients) {
        return LinearRow.equalTo(Values.filled(SIZE, 1), clients.weights().sum());
    }

    private static Row group(Clients clients, double change, int... members) {
        return LinearRow.groupTotal(
                SIZE,
                members,
                Arrays.stream(members).mapToDouble(clients::weight).sum() + change);
    }

    private static Values times(double factor, Values values) {
        return Values.generate(values.size(), i -> factor * values.get(i));
    }
}
