package org.invloc.integration.accuracy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** Clients as planners have them, with a target and a radius. All numbers have few decimals, and those are what counts. */
record Survey(Clients clients, Point target, double radius) {
    private static final int MOST_CLIENTS = 12;

    /** Draws clients along a road, on a grid or in towns, near the origin or at UTM coordinates. */
    static Survey random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean utm = random.nextBoolean();
        return switch (random.nextInt(3)) {
            case 0 -> Road.random(random.nextLong(), utm, MOST_CLIENTS);
            case 1 -> grid(random.nextLong(), utm);
            default -> towns(random.nextLong(), utm);
        };
    }

    /** Draws clients on whole numbers, where many are level or in line. The target is often close to their hull. */
    static Survey grid(long seed, boolean utm) {
        Random random = new Random(seed);
        int side = random.nextBoolean() ? 6 : 20;
        int[][] tenths = new int[5 + random.nextInt(MOST_CLIENTS - 3)][];
        Arrays.setAll(tenths, i -> new int[] {10 * random.nextInt(side), 10 * random.nextInt(side)});
        if (random.nextInt(3) > 0) {
            tenths[0] = new int[] {random.nextInt(10 * side - 10), random.nextInt(10 * side - 10)};
        }
        return of(tenths, 10 + 5 * random.nextInt(side), utm, random);
    }

    private static Survey towns(long seed, boolean utm) {
        Random random = new Random(seed);
        int[] centres = random.ints(8, 0, 500_000).toArray();
        int spread = random.nextBoolean() ? 500 : 50_000;
        int[][] tenths = new int[5 + random.nextInt(MOST_CLIENTS - 3)][];
        Arrays.setAll(tenths, i ->
                new int[] {centres[i % 4] + random.nextInt(spread), centres[4 + i % 4] + random.nextInt(spread)});
        Arrays.setAll(
                tenths[0],
                axis -> random.nextInt(4) == 0
                        ? tenths[0][axis]
                        : (tenths[1][axis] + tenths[2][axis] + tenths[3][axis]) / 3);
        return of(tenths, 50_000 + random.nextInt(150_000), utm, random);
    }

    /** The first place is the target's, unless that is moved onto a client. */
    private static Survey of(int[][] tenths, int radius, boolean utm, Random random) {
        int size = tenths.length - 1;
        Values x = Values.generate(size + 1, i -> ((utm ? 4_500_003 : 0) + tenths[i][0]) / 10.0);
        Values y = Values.generate(size + 1, i -> ((utm ? 54_000_007 : 0) + tenths[i][1]) / 10.0);
        boolean populations = random.nextBoolean();
        Values weights = Values.generate(
                size, i -> populations ? Math.rint(Math.pow(10, 2 + 5 * random.nextDouble())) : 1 + random.nextInt(9));
        double fall = random.nextBoolean() ? 1 : 0.875;
        double rise = random.nextInt(3) == 0 ? 5 : Double.POSITIVE_INFINITY;
        int prices = random.nextBoolean() ? 1 : 900;
        Clients clients = Clients.builder(
                        Values.generate(size, i -> x.get(i + 1)), Values.generate(size, i -> y.get(i + 1)))
                .weights(weights)
                .costIncrease(Values.generate(size, i -> (100 + random.nextInt(prices)) / 100.0))
                .costDecrease(Values.generate(size, i -> (100 + random.nextInt(prices)) / 100.0))
                .maxIncrease(Values.generate(size, i -> rise * weights.get(i)))
                .maxDecrease(Values.generate(size, i -> fall * weights.get(i)))
                .build();
        int target = random.nextInt(4) == 0 ? 1 : 0;
        return new Survey(clients, new Point(x.get(target), y.get(target)), radius / 10.0);
    }

    /** Returns each client's place less the target's, exactly. */
    BigDecimal[][] offsets() {
        BigDecimal[][] offsets = new BigDecimal[clients.size()][];
        Arrays.setAll(offsets, i -> new BigDecimal[] {
            BigDecimal.valueOf(clients.x(i)).subtract(BigDecimal.valueOf(target.x())),
            BigDecimal.valueOf(clients.y(i)).subtract(BigDecimal.valueOf(target.y()))
        });
        return offsets;
    }

    /** Returns the client that, with the target, gives the target line. */
    int secondOnLine() {
        int client = clients.size() - 1;
        while (clients.point(client).equals(target)) {
            client--;
        }
        return client;
    }
}
