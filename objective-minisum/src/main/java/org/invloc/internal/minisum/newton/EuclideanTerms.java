package org.invloc.internal.minisum.newton;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;

/**
 * Adds up Euclidean distances and their derivatives at one place, a block of clients at a time. The roots and divisions
 * have a loop of their own, which the JIT turns into vector instructions, as it cannot a loop with running sums.
 */
final class EuclideanTerms {
    /** A block's numbers stay in the processor's first cache. */
    private static final int BLOCK = 512;

    private final Clients clients;
    private final Values weights;
    private final Point origin;
    private final double x;
    private final double y;

    /** Takes the place as an offset from an origin. */
    EuclideanTerms(Clients clients, Values weights, Point origin, double x, double y) {
        this.clients = clients;
        this.weights = weights;
        this.origin = origin;
        this.x = x;
        this.y = y;
    }

    ProbeBuilder sum(int from, int to) {
        ProbeBuilder sum = new ProbeBuilder();
        double[] block = new double[Math.min(BLOCK, to - from)];
        for (int first = from; first < to; first += block.length) {
            int count = Math.min(block.length, to - first);
            writeSquares(first, count, block);
            invertRoots(count, block);
            addBlock(first, count, block, sum);
        }
        return sum;
    }

    private void writeSquares(int first, int count, double[] into) {
        for (int k = 0; k < count; k++) {
            double dx = dx(first + k);
            double dy = dy(first + k);
            into[k] = dx * dx + dy * dy;
        }
    }

    private static void invertRoots(int count, double[] squares) {
        for (int k = 0; k < count; k++) {
            squares[k] = 1 / Math.sqrt(squares[k]);
        }
    }

    private void addBlock(int first, int count, double[] inverseDistances, ProbeBuilder sum) {
        double value = 0;
        double slopeX = 0;
        double slopeY = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double stiffest = sum.finiteStiffness();
        for (int k = 0; k < count; k++) {
            double inverse = inverseDistances[k];
            double weight = weights.get(first + k);
            double stiffness = weight * inverse;
            if (!(stiffness <= stiffest)) {
                if (inverse == Double.POSITIVE_INFINITY) {
                    sum.addHere(first + k, weight);
                    continue;
                }
                sum.noteStiffness(first + k, stiffness);
                stiffest = stiffness;
            }
            double dx = dx(first + k);
            double dy = dy(first + k);
            double ux = dx * inverse;
            double uy = dy * inverse;
            value += weight * (ux * dx + uy * dy);
            slopeX += weight * ux;
            slopeY += weight * uy;
            xx += stiffness * uy * uy;
            xy -= stiffness * uy * ux;
            yy += stiffness * ux * ux;
        }
        sum.addSums(value, slopeX, slopeY, xx, xy, yy);
    }

    private double dx(int client) {
        return x - (clients.x(client) - origin.x());
    }

    private double dy(int client) {
        return y - (clients.y(client) - origin.y());
    }
}
