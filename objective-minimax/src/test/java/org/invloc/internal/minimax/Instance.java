package org.invloc.internal.minimax;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;

/**
 * A random problem on whole coordinates with the target at the origin, to be typed in at any scale and offset.
 *
 * @param exact the clients on whole coordinates
 * @param unit what one step of the grid is typed as
 * @param offset what the target's coordinates are typed as
 */
public record Instance(Clients exact, BigDecimal unit, BigDecimal offset) {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final String[][] FRAMES = {
        {"1", "0"}, {"0.1", "0.3"}, {"0.7", "5400000.3"}, {"1e-9", "3e-9"}, {"1000", "-8997000"}
    };

    /** Half lie on a small grid, which is full of ties; bounds, prices and weights may be absent or zero. */
    public static Instance random(long seed, int mostClients) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 1 + Math.max(random.nextInt(mostClients), random.nextInt(mostClients));
        int reach = random.nextBoolean() ? 1 + random.nextInt(4) : 1000;
        boolean floored = random.nextInt(3) > 0;
        Clients clients = Clients.builder(
                        Values.generate(size, i -> random.nextInt(-reach, reach + 1)),
                        Values.generate(size, i -> random.nextInt(-reach, reach + 1)))
                .weights(draw(random, size, 0, 1, 1, 2, 2, 3, 4, 6, 1.1))
                .costIncrease(draw(random, size, 0, 0.3, 1, 1, 1, 2, 3, 5))
                .costDecrease(draw(random, size, 0, 0.7, 1, 1, 2, 3, 5, 9))
                .maxIncrease(draw(random, size, 0, 1, 2, 3, 8, random.nextBoolean() ? NONE : 20))
                .maxDecrease(floored ? draw(random, size, 0, 1, 2, 5, NONE) : Values.filled(size, NONE))
                .build();
        String[] frame = FRAMES[random.nextInt(FRAMES.length)];
        return new Instance(clients, new BigDecimal(frame[0]), new BigDecimal(frame[1]));
    }

    /** Populations that span six orders of magnitude, in UTM metres; half of the instances lie along a road. */
    public static Instance towns(long seed, int mostClients) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 3 + random.nextInt(mostClients - 2);
        int width = random.nextBoolean() ? 3 : 1000;
        Values people = Values.generate(size, i -> Math.rint(Math.pow(10, random.nextDouble(1, 7))));
        Values prices = Values.generate(size, i -> seed % 2 == 0 ? 1 : 1 / people.get(i));
        double growth = random.nextBoolean() ? NONE : 5000;
        Clients clients = Clients.builder(
                        Values.generate(size, i -> random.nextInt(-1000, 1001)),
                        Values.generate(size, i -> random.nextInt(-width, width + 1)))
                .weights(people)
                .costIncrease(prices)
                .costDecrease(prices)
                .maxIncrease(Values.generate(size, i -> growth * people.get(i)))
                .build();
        return new Instance(clients, new BigDecimal("12.5"), new BigDecimal("4500000.25"));
    }

    private static Values draw(SplittableRandom random, int size, double... choices) {
        return Values.generate(size, i -> choices[random.nextInt(choices.length)]);
    }

    public Instance withIncreasesUpTo(double most) {
        Values increases = Values.generate(exact.size(), i -> Math.min(most, exact.maxIncrease(i)));
        return new Instance(exact.toBuilder().maxIncrease(increases).build(), unit, offset);
    }

    public Point target() {
        return new Point(typed(0), typed(0));
    }

    public Clients clients() {
        return placed(i -> new Point(typed(exact.x(i)), typed(exact.y(i)))).build();
    }

    /** Returns the same clients in other places. */
    public Clients.Builder placed(IntFunction<Point> place) {
        int size = exact.size();
        return Clients.builder(
                        Values.generate(size, i -> place.apply(i).x()),
                        Values.generate(size, i -> place.apply(i).y()))
                .weights(exact.weights())
                .costIncrease(Values.generate(size, exact::costIncrease))
                .costDecrease(Values.generate(size, exact::costDecrease))
                .maxIncrease(Values.generate(size, exact::maxIncrease))
                .maxDecrease(Values.generate(size, exact::maxDecrease));
    }

    private double typed(double whole) {
        return offset.add(unit.multiply(BigDecimal.valueOf(whole))).doubleValue();
    }
}
