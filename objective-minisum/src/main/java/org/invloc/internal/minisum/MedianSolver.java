package org.invloc.internal.minisum;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.Support;
import org.invloc.internal.minisum.drift.PlaneDomain;
import org.invloc.internal.minisum.drift.WorstRivalSearch;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Finds the least weighted sum of L1 distances, which splits into a weighted median along each axis. L∞ is L1 after a
 * turn of 45°. O(n). The optimum may be a segment or a rectangle; a corner of it is returned.
 */
public final class MedianSolver extends MinisumSolver {
    /** For {@link java.util.ServiceLoader}. */
    public MedianSolver() {}

    @Override
    public String id() {
        return "median";
    }

    @Override
    public String description() {
        return "Weighted medians, for minisum under l1 and linf";
    }

    @Override
    Support supportsNorm(Setup setup) {
        double p = exponent(setup);
        return Support.onlyIf(p == 1 || p == Double.POSITIVE_INFINITY, "needs the norm l1 or linf");
    }

    @Override
    public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        return weights -> Rival.global(best(problem, weights));
    }

    @Override
    public Optional<DriftSearch<Point>> openDrift(Problem problem, Point target) {
        PlaneDomain domain = PlaneDomain.ofNorm(problem.clients(), exponent(problem.setup()));
        return Optional.of(new WorstRivalSearch(problem, target, domain, (start, weights) -> best(problem, weights)));
    }

    private static Point best(Problem problem, Values weights) {
        Clients clients = problem.clients();
        return exponent(problem.setup()) == 1 ? uprightMedian(clients, weights) : turnedMedian(clients, weights);
    }

    private static Point uprightMedian(Clients clients, Values weights) {
        Box box = clients.box();
        return new Point(
                clients.x(median(i -> clients.x(i) - box.minX(), weights)),
                clients.y(median(i -> clients.y(i) - box.minY(), weights)));
    }

    /** Returns where the falling diagonal through one median client meets the rising one through the other. */
    private static Point turnedMedian(Clients clients, Values weights) {
        Box box = clients.box();
        Point falling = clients.point(median(i -> (clients.x(i) - box.minX()) + (clients.y(i) - box.minY()), weights));
        Point rising = clients.point(median(i -> (clients.x(i) - box.minX()) + (box.maxY() - clients.y(i)), weights));
        double shift = ((falling.x() - rising.x()) + (falling.y() - rising.y())) / 2;
        return new Point(rising.x() + shift, rising.y() + shift);
    }

    /** Returns the client at which the weight, summed in the order of a non-negative offset, reaches half. */
    private static int median(IntToDoubleFunction offset, Values weights) {
        long[] keys = new long[weights.size()];
        Arrays.setAll(keys, client -> WeightedSelection.key(offset.applyAsDouble(client)));
        int client = new WeightedSelection().select(keys, weights.toArray(), keys.length, weights.sum() / 2);
        return Math.max(client, 0); // Without any weight, every site is a median.
    }
}
