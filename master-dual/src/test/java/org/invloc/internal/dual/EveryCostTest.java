package org.invloc.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Master;
import org.junit.jupiter.api.Test;

/** Holds each cost, with and without groups, to ojAlgo and to its own proofs. */
class EveryCostTest {
    @Provide
    Arbitrary<ChangeCost> costs() {
        return Arbitraries.of(ChangeCost.LINEAR, ChangeCost.QUADRATIC, ChangeCost.CHEBYSHEV);
    }

    /** ojAlgo gets each group as a dense row. Its convex solver fails on dependent rows, so they are left out. */
    @Property(seed = "0", tries = 240)
    void agreesWithOjAlgoOnStatusAndCost(
            @ForAll("costs") ChangeCost kind,
            @ForAll long seed,
            @ForAll boolean grouped,
            @ForAll @IntRange(min = 18, max = 30) int size) {
        Random random = new Random(seed);
        RandomProgram.Shape shape = List.of(RandomProgram.Shape.GENERAL, RandomProgram.Shape.GRADIENT)
                .get(random.nextInt(2));
        RandomProgram plain = suiting(kind, RandomProgram.of(random, shape, size, 1 + random.nextInt(5)));
        Values prices = Values.generate(size, plain.clients()::costIncrease);
        RandomProgram priced =
                kind == ChangeCost.QUADRATIC ? plain.with(clients -> clients.costDecrease(prices)) : plain;
        RandomProgram program = grouped ? priced.inGroups(seed, 6) : priced;
        double expected = OjAlgoOracle.cost(kind, program);

        Assume.that(!Double.isNaN(expected));
        Statistics.collect(kind, Double.isFinite(expected));
        Statistics.coverage(
                feasible -> feasible.check(ChangeCost.QUADRATIC, true).count(count -> count > 30));
        Audit.assertSameCost(Audit.cost(kind, program, "auto", 1), expected, 1e-6);
    }

    @Property(seed = "1", tries = 300)
    void rowsOneByOneCostTheSameAsAllAtOnce(
            @ForAll("costs") ChangeCost kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @IntRange(min = 1, max = 40) int rows) {
        RandomProgram program = suiting(kind, RandomProgram.of(seed, size, rows));

        Audit.assertSameCost(Audit.cost(kind, program, "auto", 1), Audit.cost(kind, program, "auto", rows + 2), 1e-7);
    }

    @Property(seed = "2", tries = 30)
    void manyGroupsGetProvedAnswers(
            @ForAll("costs") ChangeCost kind,
            @ForAll long seed,
            @ForAll @IntRange(min = 1000, max = 2500) int size,
            @ForAll @IntRange(min = 30, max = 150) int groups,
            @ForAll @IntRange(min = 1, max = 4) int rows) {
        RandomProgram program =
                suiting(kind, RandomProgram.of(seed, size, rows)).inGroups(seed, groups);

        Audit.assertSameCost(Audit.cost(kind, program, "on", 1), Audit.cost(kind, program, "off", rows + 2), 1e-7);
    }

    @Property(seed = "3", tries = 8)
    void aSampleOfTheGroupsChangesNeitherStatusNorCost(
            @ForAll("costs") ChangeCost kind, @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int rows) {
        RandomProgram program =
                suiting(kind, RandomProgram.of(seed, 3000, rows)).inGroups(seed, 600);

        Audit.assertSameCost(
                Audit.cost(kind, program, "on", rows + 2), Audit.cost(kind, program, "off", rows + 2), 1e-7);
    }

    @Property(seed = "5", tries = 8)
    void leavingClientsOutOfAChebyshevStepChangesNeitherStatusNorCost(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int rows) {
        RandomProgram program = RandomProgram.of(seed, 6000, rows).inGroups(seed, 200);

        Audit.assertSameCost(
                Audit.cost(ChangeCost.CHEBYSHEV, program, "on", 1),
                Audit.cost(ChangeCost.CHEBYSHEV, program, "off", rows + 2),
                1e-7);
    }

    /** Two weights of 1 must add up to 4, which costs 2 in sum and in squares, and 1 at most for either. */
    @Property(seed = "4")
    void anInterruptedSolveKeepsTheBoundThatItHadProved(@ForAll("costs") ChangeCost kind) {
        try (Master master = Audit.open(kind, Clients.builder(2).build(), "off")) {
            master.add(LinearRow.atLeast(Values.of(1, 1), 4));
            master.solve();
            master.add(LinearRow.atLeast(Values.of(1, 0), 5));
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(master::solve).isInstanceOf(LimitReachedException.class);
            } finally {
                Thread.interrupted();
            }

            assertThat(master.boundAtLimit()).isCloseTo(kind == ChangeCost.CHEBYSHEV ? 1 : 2, within(1e-9));
        }
    }

    /** The last two rows allow only zeros for the first two weights, and the total misses that by a rounding error. */
    @Test
    void easesATotalThatOnlyRoundingKeepsFromHolding() {
        Clients clients = Clients.builder(3)
                .weights(Values.of(6, 2, 22 - 8.5e-14))
                .maxIncrease(Values.of(21, 5, 0))
                .maxDecrease(Values.of(6, 2, 0))
                .build();
        List<LinearRow> rows = List.of(
                LinearRow.equalTo(Values.of(1, 1, 1), 22),
                LinearRow.atLeast(Values.of(0.20192938327940757, -0.19611613513818404, 0), 0),
                LinearRow.atLeast(Values.of(-0.7844645405527362, 0.7525671629123297, 0), 0));

        Audit.assertSameCost(Audit.cost(new RandomProgram(clients, rows), "off", 3), 8, 1e-12);
    }

    private static RandomProgram suiting(ChangeCost kind, RandomProgram program) {
        return kind == ChangeCost.QUADRATIC ? program.withoutFreeChanges() : program;
    }
}
