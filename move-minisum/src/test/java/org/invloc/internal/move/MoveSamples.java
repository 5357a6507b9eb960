package org.invloc.internal.move;

import java.util.Random;
import java.util.function.DoubleSupplier;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** Random requests in the shapes that real files have. */
enum MoveSamples {
    SCATTERED,
    /** Whole coordinates and small whole weights, so that much ties. */
    GRID,
    /** Equal weights on one line, and the target on it or beside it. */
    ROAD,
    /** Populations of very different sizes, at UTM coordinates. */
    TOWNS,
    /** Many clients share a place. */
    TWINS;

    MoveRequest request(Random random, int size) {
        double[] x = new double[size];
        double[] y = new double[size];
        double[] weights = new double[size];
        double slope = random.nextInt(3) / 2.0;
        for (int i = 0; i < size; i++) {
            x[i] = coordinate(random, 400_000);
            y[i] = this == ROAD ? slope * x[i] : coordinate(random, 5_700_000);
            weights[i] = weight(random);
        }
        Clients clients = Clients.builder(Values.of(x), Values.of(y))
                .weights(Values.of(weights))
                .build();
        double targetX = coordinate(random, 400_000);
        double targetY = this == ROAD ? slope * targetX + random.nextInt(2) : coordinate(random, 5_700_000);
        return MoveRequest.of(mobility(random, clients), new Point(targetX, targetY));
    }

    private double coordinate(Random random, double origin) {
        return switch (this) {
            case SCATTERED -> random.nextDouble(10);
            case GRID -> random.nextInt(11);
            case ROAD -> random.nextInt(1000) / 100.0;
            case TOWNS -> origin + random.nextInt(1_000_000) / 10.0;
            case TWINS -> 5 * random.nextInt(3);
        };
    }

    private double weight(Random random) {
        return switch (this) {
            case SCATTERED -> random.nextDouble(1, 5);
            case GRID -> random.nextInt(4);
            case ROAD -> 1;
            case TOWNS -> Math.rint(500 * Math.exp(2 * random.nextGaussian()));
            case TWINS -> 1 + random.nextInt(2);
        };
    }

    /** Half of the requests have prices, a few of them zero, and half have bounds, a few of them zero. */
    private Mobility mobility(Random random, Clients clients) {
        Mobility mobility = Mobility.of(clients);
        boolean priced = random.nextBoolean();
        boolean bounded = random.nextBoolean();
        double unit = this == TOWNS ? 10_000 : 1;
        for (Heading way : Heading.values()) {
            if (priced) {
                mobility = mobility.withPrices(way, column(clients, () -> random.nextInt(30) / 10.0));
            }
            if (bounded) {
                mobility = mobility.withBounds(way, column(clients, () -> unit * random.nextInt(12)));
            }
        }
        return mobility;
    }

    private static Values column(Clients clients, DoubleSupplier next) {
        double[] numbers = new double[clients.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = next.getAsDouble();
        }
        return Values.of(numbers);
    }
}
