package org.invloc.api.spi;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.plane.PlaneVector;

/**
 * The terms' gradients at the target, cleared of the noise that would break a tie.
 *
 * <p>When the clients lie in a slanted line, or the target on a slanted edge of their hull, the answer hangs on
 * gradients being exactly opposite, which in binary they are not. So gradients are taken along and across that line,
 * and set to zero across it for the clients on it. Gradients that surround the origin need none of this.
 */
final class Gradients {
    /** A gradient this far inside its quadrant is there beyond doubt. */
    private static final double CLEAR_SHARE = 1e-3;

    /** Clients in line with the target count as pulling in line only if their gradients agree this well. */
    private static final double ALIGNED_SINE = 1e-4;

    private static final double CLEAR_OF_NOISE = Ties.rounding(2);

    /** A prime, so that stepping by it visits every client. */
    private static final int SCATTERING_STRIDE = 1_000_003;

    /** A sum of gradients along and across the axis, and the sum of their sizes. */
    record Pull(double along, double across, double size) {
        Pull plus(Pull other) {
            return new Pull(along + other.along, across + other.across, size + other.size);
        }
    }

    private final Clients clients;
    private final Point target;
    private final Slopes slopes;
    private final Ties ties;
    private final boolean pullsAlongStraightLines;
    private final double[] along;
    private final double[] across;
    private final int[] kinked;
    private final boolean surroundOrigin;
    private final PlaneVector axis;

    Gradients(Problem problem, Point target, Slopes slopes) {
        clients = problem.clients();
        pullsAlongStraightLines = problem.setup().metric().isConvex();
        this.target = target;
        this.slopes = slopes;
        ties = Ties.of(clients, target);
        along = new double[clients.size()];
        across = new double[clients.size()];
        int[] all = slopes.gradients(along, across);
        kinked = all.length == 0
                ? all
                : Arrays.stream(all).filter(i -> clients.highest(i) > 0).toArray();
        surroundOrigin = fillAllQuadrants();
        int leader = surroundOrigin ? -1 : leader();
        axis = leader < 0 ? new PlaneVector(1, 0) : turnTo(leader);
    }

    /** Returns the clients that can have weight and have no gradient. The array is shared. */
    int[] kinked() {
        return kinked;
    }

    /** Tells whether the gradients point into all four quadrants, so that no tie among them decides the answer. */
    boolean surroundOrigin() {
        return surroundOrigin;
    }

    /** Returns the unit direction that the gradients are taken along and across. */
    PlaneVector axis() {
        return axis;
    }

    Values alongAxis() {
        return Values.owning(along);
    }

    Values acrossAxis() {
        return Values.owning(across);
    }

    /** Returns every term's slope along a direction, with zero for a client square to it. */
    Values slopesAlong(PlaneVector direction) {
        double alongShare = direction.dot(axis);
        double acrossShare = direction.dot(axis.turnedLeft());
        double[] result = new double[along.length];
        Chunks.run(result.length, (from, to) -> combine(alongShare, acrossShare, from, to, result));
        for (int client : kinked) {
            result[client] = slopes.along(client, direction.x(), direction.y());
        }
        return Values.owning(result);
    }

    /** The first loop has no branch, so that the JIT vectorises it. Few sums are small enough to need a second look. */
    private void combine(double alongShare, double acrossShare, int from, int to, double[] into) {
        for (int i = from; i < to; i++) {
            into[i] = alongShare * along[i] + acrossShare * across[i];
        }
        for (int i = nextFaint(into, alongShare, from, to); i < to; i = nextFaint(into, alongShare, i + 1, to)) {
            into[i] = sumUnlessNoise(alongShare * along[i], acrossShare * across[i]);
        }
    }

    private int nextFaint(double[] sums, double alongShare, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(sums[i]) > CLEAR_OF_NOISE * Math.abs(alongShare * along[i]))) {
                return i;
            }
        }
        return to;
    }

    /** Returns the weighted sum of the gradients. */
    Pull pullUnder(Values weights) {
        return Chunks.map(along.length, (from, to) -> pullUnder(weights, from, to)).stream()
                .reduce(new Pull(0, 0, 0), Pull::plus);
    }

    private Pull pullUnder(Values weights, int from, int to) {
        double sumAlong = 0;
        double sumAcross = 0;
        double size = 0;
        for (int i = from; i < to; i++) {
            double weight = weights.get(i);
            sumAlong += weight * along[i];
            sumAcross += weight * across[i];
            size += weight * (Math.abs(along[i]) + Math.abs(across[i]));
        }
        return new Pull(sumAlong, sumAcross, size);
    }

    /** Returns the share of a typical gradient that the rounding of the coordinates leaves in doubt. */
    double uncertainty() {
        Box box = clients.box();
        double reach = Math.max(box.extent(), Math.hypot(box.minX() - target.x(), box.minY() - target.y()));
        return reach <= ties.length() ? 0 : ties.length() / reach;
    }

    private boolean pulls(int client) {
        return clients.highest(client) > 0 && (along[client] != 0 || across[client] != 0);
    }

    /** Usually answers after a dozen clients; the stride keeps that so when the file is sorted. */
    private boolean fillAllQuadrants() {
        int seen = 0;
        int stride = SCATTERING_STRIDE % along.length;
        for (int tried = 0, i = 0; tried < along.length && seen != 0b1111; tried++) {
            double x = Math.abs(along[i]);
            double y = Math.abs(across[i]);
            if (x > CLEAR_SHARE * y && y > CLEAR_SHARE * x && pulls(i)) {
                seen |= 1 << ((along[i] > 0 ? 1 : 0) + (across[i] > 0 ? 2 : 0));
            }
            i += i + stride < along.length ? stride : stride - along.length;
        }
        return seen == 0b1111;
    }

    /** Returns the farthest client on the line that bounds the gradients, or -1 if no line does. */
    private int leader() {
        PlaneVector mean = meanDirection();
        int left = outermost(mean, 1);
        int right = outermost(mean, -1);
        int edge = Math.max(left, right);
        if (edge < 0 || (left >= 0 && right >= 0 && !inLine(left, right))) {
            return -1;
        }
        int farthest = edge;
        for (int i = 0; i < along.length; i++) {
            if (pulls(i) && offset(i) > offset(farthest) && inLine(i, edge)) {
                farthest = i;
            }
        }
        return farthest;
    }

    private PlaneVector meanDirection() {
        double x = 0;
        double y = 0;
        for (int i = 0; i < along.length; i++) {
            if (pulls(i)) {
                double scale = 1 / length(i);
                x += along[i] * scale;
                y += across[i] * scale;
            }
        }
        return new PlaneVector(x, y);
    }

    /** Returns the client whose gradient turns farthest from the mean to one side, or -1. */
    private int outermost(PlaneVector mean, int side) {
        int outermost = -1;
        double leastCosine = Double.POSITIVE_INFINITY;
        for (int i = 0; i < along.length; i++) {
            if (side * (mean.x() * across[i] - mean.y() * along[i]) >= 0 && pulls(i)) {
                double cosine = (mean.x() * along[i] + mean.y() * across[i]) / length(i);
                if (cosine < leastCosine) {
                    leastCosine = cosine;
                    outermost = i;
                }
            }
        }
        return outermost;
    }

    private PlaneVector turnTo(int leader) {
        PlaneVector unit = new PlaneVector(along[leader] / length(leader), across[leader] / length(leader));
        BitSet onAxis = new BitSet(along.length);
        for (int i = 0; i < along.length; i++) {
            onAxis.set(i, inLine(i, leader));
        }
        for (int i = 0; i < along.length; i++) {
            double x = along[i];
            along[i] = unit.x() * x + unit.y() * across[i];
            across[i] = onAxis.get(i) ? 0 : unit.x() * across[i] - unit.y() * x;
        }
        return unit;
    }

    private boolean inLine(int one, int other) {
        double cross = sumUnlessNoise(along[one] * across[other], -across[one] * along[other]);
        if (cross == 0) {
            return true;
        }
        double sine = Math.abs(cross) / (length(one) * length(other));
        if (!pullsAlongStraightLines) {
            // A straight line of degrees is no great circle, so only the gradients themselves can tell.
            return sine <= Math.min(ALIGNED_SINE, ties.length() / offset(one) + ties.length() / offset(other));
        }
        return sine <= ALIGNED_SINE
                && ties.inLine(
                        clients.x(one) - target.x(),
                        clients.y(one) - target.y(),
                        clients.x(other) - target.x(),
                        clients.y(other) - target.y());
    }

    private double length(int client) {
        return Math.sqrt(along[client] * along[client] + across[client] * across[client]);
    }

    private double offset(int client) {
        return Math.abs(clients.x(client) - target.x()) + Math.abs(clients.y(client) - target.y());
    }

    private static double sumUnlessNoise(double one, double other) {
        double sum = one + other;
        return Math.abs(sum) <= Ties.rounding(one) ? 0 : sum;
    }
}
