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
        return missAt(distances.value(client, site));
    }

    @Override
    public void values(Point site, double[] into) {
        distances.values(site, into);
        for (int i = 0; i < into.length; i++) {
            into[i] = missAt(into[i]);
        }
    }

    @Override
    public double sum(Point site, Values weights) {
        double[] missed = missesAt(site);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights.get(i) * missed[i];
        }
        return sum;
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
        double[] missed = missesAt(site);
        return IntStream.range(0, size).filter(client -> missed[client] == 0);
    }

    private double[] missesAt(Point site) {
        double[] missed = new double[size];
        values(site, missed);
        return missed;
    }

    private double missAt(double distance) {
        return distance <= radius ? 0 : 1;
    }
}
