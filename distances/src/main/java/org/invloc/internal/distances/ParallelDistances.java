package org.invloc.internal.distances;

import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Terms;
import org.invloc.internal.api.passes.Chunks;

/** Distances whose passes over all clients run on all cores. A metric gives the loops for a range of clients. */
abstract class ParallelDistances implements Terms<Point> {
    abstract void values(Point site, double[] into, int from, int to);

    abstract double sum(Point site, Values weights, int from, int to);

    @Override
    public final void values(Point site, double[] into) {
        Chunks.run(into.length, (from, to) -> values(site, into, from, to));
    }

    @Override
    public final double sum(Point site, Values weights) {
        return Chunks.sum(weights.size(), (from, to) -> sum(site, weights, from, to));
    }
}
