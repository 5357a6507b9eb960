package org.invloc.internal.covering.terms;

import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** The terms of a covering: one for a client beyond the radius, and zero for a client within it or at it. */
public final class MissedClients implements Terms<Point> {
    private final Terms<Point> distances;
    private final int size;
    private final double radius;

    public MissedClients(Problem problem) {
        distances = problem.distances();
        size = problem.clients().size();
        radius = WidenedRadii.of(problem).covered();
    }

    @Override
    public double value(int client, Point site) {
        return distances.value(client, site) <= radius ? 0 : 1;
    }

    @Override
    public double resolution(Ties ties) {
        return 0;
    }

    @Override
    public double shareBase(double atTarget, double atRival) {
        return 1 - atTarget;
    }

    /** Adds up afresh: the total less the weight missed would lose a small weight to rounding. */
    public double weightCovered(Point site, Values weights) {
        return covered(site).mapToDouble(weights::get).sum();
    }

    public IntStream covered(Point site) {
        return IntStream.range(0, size).filter(client -> value(client, site) == 0);
    }
}
