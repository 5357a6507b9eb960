package org.invloc.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;

/** A linear program: the clients give the costs and bounds, and the list of rows grows between solves. */
record Program(Clients clients, List<Constraint> rows, Deadline deadline) {
    /** The clients whose prices are worked out together, so that they stay in the processor's first cache. */
    static final int BLOCK = 1024;

    /** A sum that is this share of the terms that cancelled in it is zero. */
    static final double CANCELLED = 1e-11;

    /** A row that misses by this share of its size is beyond what rounding or easing could explain. */
    static final double BEYOND_DOUBT = 1e-9;

    int size() {
        return clients.size();
    }

    Constraint row(int index) {
        return rows.get(index);
    }

    /** Returns a program over other clients, with no rows yet. */
    Program over(Clients others) {
        return new Program(others, new ArrayList<>(), deadline);
    }

    /** Writes the prices of as many clients as fit, from the first given on. */
    void price(Values multipliers, int first, double[] prices) {
        deadline.check();
        Arrays.fill(prices, 0);
        for (int r = 0; r < multipliers.size(); r++) {
            if (multipliers.get(r) != 0) {
                row(r).addTo(first, multipliers.get(r), prices);
            }
        }
    }

    /** Tells whether a ray combines the rows into one that all weights within the bounds clearly miss. */
    boolean isRefutedBy(Values ray) {
        double[] combined = new double[size()];
        double[] sizes = new double[size()];

        double shortfall = 0;
        double size = 0;
        for (int r = 0; r < ray.size(); r++) {
            deadline.check();
            row(r).addTo(0, ray.get(r), combined, ray.get(r), sizes);
            shortfall += ray.get(r) * row(r).constant();
            size += Math.abs(ray.get(r)) * row(r).constantSize();
        }
        for (int i = 0; i < combined.length; i++) {
            double weight = combined[i] > CANCELLED * sizes[i] ? clients.highest(i) : clients.lowest(i);
            shortfall -= combined[i] * weight;
            size += sizes[i] * weight;
        }
        return shortfall > BEYOND_DOUBT * size;
    }
}
