package org.invloc.api.spi;

import java.util.stream.IntStream;

/** The one-sided derivatives of each client's term at one site. */
@FunctionalInterface
public interface Slopes {
    /**
     * Returns the limit of (φᵢ(site + t·v) − φᵢ(site)) / t as t falls to zero. The direction v need not have length
     * one. A kink that {@link Ties} puts at the site counts as there.
     */
    double along(int client, double vx, double vy);

    /**
     * Writes the gradient of each term that has one, and zero for the others. Override it for speed, or if a term that is
     * not convex can have a kink that shows along neither axis.
     *
     * @return the clients whose terms have a kink at the site, in rising order
     */
    default int[] gradients(double[] intoX, double[] intoY) {
        IntStream.Builder kinked = IntStream.builder();
        for (int i = 0; i < intoX.length; i++) {
            double east = along(i, 1, 0);
            double north = along(i, 0, 1);
            double bend = Math.abs(east + along(i, -1, 0)) + Math.abs(north + along(i, 0, -1));
            boolean smooth = bend <= Ties.rounding(Math.abs(east) + Math.abs(north));
            intoX[i] = smooth ? east : 0;
            intoY[i] = smooth ? north : 0;
            if (!smooth) {
                kinked.add(i);
            }
        }
        return kinked.build().toArray();
    }
}
