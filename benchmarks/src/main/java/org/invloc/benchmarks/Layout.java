package org.invloc.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;

/**
 * Seeded clients in a square of side 100. Unless said otherwise, weights, costs and largest increases are uniform in
 * [1, 10], and every weight may fall to zero.
 */
public enum Layout {
    /** Uniform in the square. */
    UNIFORM,
    /** Uniform, with all costs 1 and no upper bounds, so that the answer hangs on a few extreme clients. */
    UNIT_COSTS,
    /** Uniform, in order of x. */
    SORTED,
    /** Twelve clusters, each about a thousandth of the square across. */
    CLUSTERS,
    /** On the inscribed circle, with equal weights. */
    CIRCLE;

    /** Well inside the hull, and far enough from the optimum that many weights change. */
    static final Point TARGET = new Point(35, 42);

    static final String TARGET_TEXT = TARGET.x() + "," + TARGET.y();

    static final double SIDE = 100;
    private static final int CLUSTER_COUNT = 12;

    Clients clients(int size) {
        Random random = new Random(size);
        double[] x = random.doubles(size, 0, SIDE).toArray();
        double[] y = random.doubles(size, 0, SIDE).toArray();
        if (this == SORTED) {
            Arrays.sort(x);
        } else if (this == CLUSTERS) {
            gatherInClusters(x, y, random);
        } else if (this == CIRCLE) {
            moveOntoCircle(x, y);
        }
        Clients.Builder clients = Clients.builder(Values.owning(x), Values.owning(y));
        if (this != CIRCLE) {
            clients.weights(amounts(size, random));
        }
        if (this != UNIT_COSTS) {
            clients.costIncrease(amounts(size, random))
                    .costDecrease(amounts(size, random))
                    .maxIncrease(amounts(size, random));
        }
        return clients.build();
    }

    private static void gatherInClusters(double[] x, double[] y, Random random) {
        double[] centres =
                new Random(CLUSTER_COUNT).doubles(2 * CLUSTER_COUNT, 0, SIDE).toArray();
        for (int i = 0; i < x.length; i++) {
            int cluster = random.nextInt(CLUSTER_COUNT);
            x[i] = centres[2 * cluster] + random.nextGaussian() * SIDE / 4000;
            y[i] = centres[2 * cluster + 1] + random.nextGaussian() * SIDE / 4000;
        }
    }

    private static void moveOntoCircle(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            double angle = 2 * Math.PI * x[i] / SIDE;
            x[i] = SIDE / 2 * (1 + Math.cos(angle));
            y[i] = SIDE / 2 * (1 + Math.sin(angle));
        }
    }

    private static Values amounts(int size, Random random) {
        return Values.owning(random.doubles(size, 1, 10).toArray());
    }
}
