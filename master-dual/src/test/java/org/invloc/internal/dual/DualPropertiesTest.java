package org.invloc.internal.dual;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

class DualPropertiesTest {
    /** Secant rows that close in on the target are left out: ojAlgo's tolerances cannot tell them apart. */
    @Property(seed = "0", tries = 300)
    void agreesWithOjAlgoOnStatusAndCost(
            @ForAll long seed,
            @ForAll("wellScaledShapes") RandomProgram.Shape shape,
            @ForAll @IntRange(min = 1, max = 40) int size,
            @ForAll @IntRange(min = 1, max = 40) int rows) {
        RandomProgram program = RandomProgram.of(new Random(seed), shape, size, rows);
        double expected = OjAlgoOracle.cost(program);

        Statistics.collect(Double.isFinite(expected));
        Statistics.coverage(feasible -> {
            feasible.check(true).percentage(share -> share > 30);
            feasible.check(false).percentage(share -> share > 15);
        });
        Audit.assertSameCost(Audit.cost(program, "auto", 1), expected, 1e-7);
    }

    @Provide
    Arbitrary<RandomProgram.Shape> wellScaledShapes() {
        return Arbitraries.of(RandomProgram.Shape.class).filter(shape -> shape != RandomProgram.Shape.SECANT);
    }

    @Property(seed = "1", tries = 300)
    void rowsOneByOneCostTheSameAsAllAtOnce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int size,
            @ForAll @IntRange(min = 1, max = 70) int rows) {
        RandomProgram program = RandomProgram.of(seed, size, rows);

        Audit.assertSameCost(Audit.cost(program, "off", 1), Audit.cost(program, "off", rows + 2), 1e-8);
    }

    @Property(seed = "2", tries = 100)
    void samplingChangesNeitherStatusNorCost(
            @ForAll long seed,
            @ForAll @IntRange(min = 400, max = 6000) int size,
            @ForAll @IntRange(min = 1, max = 8) int rows,
            @ForAll @IntRange(min = 1, max = 3) int batch) {
        RandomProgram program = RandomProgram.of(seed, size, rows);

        Audit.assertSameCost(Audit.cost(program, "on", batch), Audit.cost(program, "off", rows + 2), 1e-8);
    }

    @Property(seed = "3", tries = 200)
    void theUnitOfWeightDoesNotMatter(@ForAll long seed, @ForAll boolean huge) {
        RandomProgram program = RandomProgram.of(seed, 30, 12);
        double factor = huge ? 1e9 : 1e-9;

        Audit.assertSameCost(
                Audit.cost(program.scaled(factor), "off", 1) / factor, Audit.cost(program, "off", 1), 1e-8);
    }

    @Property(seed = "4", tries = 200)
    void anEnormousBoundIsAsGoodAsNone(@ForAll long seed) {
        RandomProgram program = RandomProgram.of(seed, 30, 12);
        RandomProgram bounded = program.with(clients -> clients.maxIncrease(Values.filled(30, 1e30)));
        RandomProgram unbounded =
                program.with(clients -> clients.maxIncrease(Values.filled(30, Double.POSITIVE_INFINITY)));

        Audit.assertSameCost(Audit.cost(bounded, "off", 1), Audit.cost(unbounded, "off", 1), 1e-8);
    }

    @Property(seed = "5", tries = 200)
    void weightsMaySpanManyMagnitudes(@ForAll long seed) {
        Random random = new Random(seed);
        Values weights = Values.generate(40, i -> Math.rint(Math.pow(1e7, random.nextDouble())));
        RandomProgram program = RandomProgram.of(seed, 40, 30)
                .with(clients -> clients.weights(weights).maxDecrease(weights));

        Audit.assertSameCost(Audit.cost(program, "off", 1), Audit.cost(program, "off", 32), 1e-7);
    }

    @Test
    void takesHundredsOfDegenerateRows() {
        Values ones = Values.filled(200, 1);
        RandomProgram program = RandomProgram.of(new Random(6), RandomProgram.Shape.COVERING, 200, 300)
                .with(clients -> clients.weights(ones)
                        .maxDecrease(ones)
                        .costIncrease(ones)
                        .costDecrease(ones));

        Audit.assertSameCost(Audit.cost(program, "off", 1), Audit.cost(program, "off", 302), 1e-8);
    }
}
