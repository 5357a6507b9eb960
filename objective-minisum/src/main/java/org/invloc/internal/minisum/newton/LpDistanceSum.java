package org.invloc.internal.minisum.newton;

import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/** The weighted sum of Lp distances for 1 &lt; p &lt; ∞, which has a minimum in the clients' bounding box. */
public final class LpDistanceSum implements DistanceSum {
    private final Clients clients;
    private final Values weights;
    private final double p;
    private final Point origin;

    public LpDistanceSum(Clients clients, Values weights, double p, Point origin) {
        this.clients = clients;
        this.weights = weights;
        this.p = p;
        this.origin = origin;
    }

    @Override
    public Box region() {
        Box box = clients.box();
        return new Box(
                box.minX() - origin.x(), box.minY() - origin.y(), box.maxX() - origin.x(), box.maxY() - origin.y());
    }

    @Override
    public Point placeOf(int client) {
        return new Point(clients.x(client) - origin.x(), clients.y(client) - origin.y());
    }

    @Override
    public Point siteAt(Probe probe) {
        return probe.onNearest()
                ? clients.point(probe.nearest())
                : new Point(origin.x() + probe.x(), origin.y() + probe.y());
    }

    @Override
    public Probe probe(double x, double y) {
        ProbeBuilder sum = new ProbeBuilder();
        Chunks.Work<ProbeBuilder> work = p == 2
                ? new EuclideanTerms(clients, weights, origin, x, y)::sum
                : (from, to) -> sumMinkowski(from, to, x, y);
        for (ProbeBuilder part : Chunks.map(clients.size(), work)) {
            sum.addAll(part);
        }
        return p == 2 ? sum.withRoundConeAt(x, y, this::dualNorm) : sum.at(x, y, this::dualNorm);
    }

    private ProbeBuilder sumMinkowski(int from, int to, double x, double y) {
        ProbeBuilder sum = new ProbeBuilder();
        for (int i = from; i < to; i++) {
            double dx = x - (clients.x(i) - origin.x());
            double dy = y - (clients.y(i) - origin.y());
            if (dx * dx + dy * dy == 0) {
                sum.addHere(i, weights.get(i));
            } else if (weights.get(i) > 0) {
                addMinkowski(sum, i, dx, dy);
            }
        }
        // Returning a copy lets the JIT keep the running sums in registers.
        ProbeBuilder copy = new ProbeBuilder();
        copy.addAll(sum);
        return copy;
    }

    /** With t = (small / large)ᵖ, two powers give the distance and both derivatives. */
    private void addMinkowski(ProbeBuilder sum, int client, double dx, double dy) {
        double large = Math.max(Math.abs(dx), Math.abs(dy));
        double small = Math.min(Math.abs(dx), Math.abs(dy));
        double t = Math.pow(small / large, p);
        double distance = large * Math.pow(1 + t, 1 / p);
        double steep = distance / (large * (1 + t));
        double gentle = small == 0 ? 0 : t * distance / (small * (1 + t));
        boolean wide = Math.abs(dx) >= Math.abs(dy);
        double weight = weights.get(client);
        sum.add(
                client,
                weight,
                distance,
                Math.copySign(wide ? steep : gentle, dx),
                Math.copySign(wide ? gentle : steep, dy));
        if (small > 0) {
            sum.bend(weight * (p - 1) * steep * gentle * distance / (large * small), dx / distance, dy / distance);
        }
    }

    private double dualNorm(double x, double y) {
        double q = p / (p - 1);
        double large = Math.max(Math.abs(x), Math.abs(y));
        return large == 0 ? 0 : large * Math.pow(1 + Math.pow(Math.min(Math.abs(x), Math.abs(y)) / large, q), 1 / q);
    }
}
