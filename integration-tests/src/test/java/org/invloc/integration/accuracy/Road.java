package org.invloc.integration.accuracy;

import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** Draws problems with clients along a straight road, whose coordinates have few decimals. */
final class Road {
    private Road() {}

    static Survey random(long seed, boolean utm, int mostClients) {
        Random random = new Random(seed);
        int size = 4 + random.nextInt(mostClients - 3);
        double unit = random.nextBoolean() ? 1 : 1000;
        double width = new double[] {0, 3, 30, 30, 300}[random.nextInt(5)];
        double slope = random.nextInt(3) * 0.5;
        Point[] places = new Point[size + 1];
        int[] stations = new int[size + 1];
        for (int i = 0; i <= size; i++) {
            stations[i] = i < size ? 2 * random.nextInt(5000) : 3000 + 2 * random.nextInt(2000);
            double north = slope * stations[i] + Math.rint(random.nextGaussian() * width * (i < size ? 1 : 0.3));
            places[i] = new Point(
                    ((utm ? 450_000 * unit : 0) + stations[i]) / unit, ((utm ? 5_400_000 * unit : 0) + north) / unit);
        }
        Values weights = Values.generate(
                size,
                random.nextBoolean()
                        ? i -> 1 + random.nextInt(9)
                        : i -> Math.rint(Math.pow(10, 2 + 5 * random.nextDouble())));
        double fall = random.nextBoolean() ? 1 : 0.875;
        Clients clients = Clients.builder(
                        Values.generate(size, i -> places[i].x()), Values.generate(size, i -> places[i].y()))
                .weights(weights)
                .costIncrease(Values.generate(size, i -> 1 + random.nextInt(900) / 100.0))
                .costDecrease(Values.generate(size, i -> 1 + random.nextInt(900) / 100.0))
                .maxDecrease(Values.generate(size, i -> fall * weights.get(i)))
                .build();
        int radius = random.nextInt(4) == 0 ? Math.abs(stations[0] - stations[size]) : 500 + random.nextInt(2500);
        return new Survey(clients, places[size], Math.max(1, radius) / unit);
    }
}
