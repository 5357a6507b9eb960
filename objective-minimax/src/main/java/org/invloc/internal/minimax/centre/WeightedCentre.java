package org.invloc.internal.minimax.centre;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.minimax.geometry.WeightedDistances;

/**
 * Minimises maxᵢ wᵢ·d(x, aᵢ) over the sites x, by Clarkson's sampling, in expected O(n).
 *
 * <p>It solves a pool of 3√n random clients, adds to the pool the √n or so that this leaves out, and repeats. Each
 * repeat adds one of the three clients that settle the answer. The pool in turn is solved by adding its worst-served
 * client to a core of a few. The centre of a core that serves everyone as well as itself is the centre of all.
 *
 * <p>Clients without weight are ignored, and if there are no others any site is best. Clients all over the sphere have
 * no small core, and go to {@link GlobeCentreSearch}.
 */
public final class WeightedCentre implements Subproblem<Point> {
    private static final long SEED = 1;
    private static final int LARGEST_UNSAMPLED = 500;

    /** A core in the plane has a dozen clients or so, and cannot grow on to this size but by rounding. */
    private static final int LARGEST_CORE = 128;

    /** Only clients all over the sphere need more, and for them {@link GlobeCentreSearch} is faster. */
    private static final int LARGEST_CORE_ON_SPHERE = 24;

    /** Weighted distances this close differ by the rounding of a centre. */
    private static final double EQUAL_SHARE = 1e-14;

    /** Clients within this share of the level are tried as its holders. */
    private static final double HOLDER_SHARE = 1e-6;

    /** A lead of this share is far below what any row must hold to. */
    private static final double NO_LEAD = 1e-12;

    private final Problem problem;

    public WeightedCentre(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Rival<Point> best(Values weights) {
        int[] weighted = IntStream.range(0, weights.size())
                .filter(i -> weights.get(i) > 0)
                .toArray();
        return weighted.length == 0 ? Rival.global(problem.clients().point(0)) : centreOf(weighted, weights);
    }

    /** If no site serves even the clients at the level better, none serves all better; that takes one pass to see. */
    @Override
    public Rival<Point> challenge(Point target, Values weights, double share) {
        if (share > 0) {
            return best(weights);
        }
        double[] distances = WeightedDistances.fromTarget(target, problem);
        double level = WeightedDistances.largest(distances, weights);
        if (level == 0) {
            return Rival.global(target);
        }
        int[] holders = IntStream.range(0, distances.length)
                .filter(i -> weights.get(i) * distances[i] >= level * (1 - HOLDER_SHARE))
                .toArray();
        Rival<Point> centre = centreOf(holders, weights);
        boolean held = centre.isGlobal()
                && new WeightedSubset(problem, weights, holders).score(centre.site()) >= level * (1 - NO_LEAD);
        return held ? Rival.global(target) : best(weights);
    }

    private Rival<Point> centreOf(int[] clients, Values weights) {
        int[] pool = sample(clients);
        WeightedSubset core = new WeightedSubset(problem, weights, new int[] {pool[0]});
        Point site = problem.clients().point(pool[0]);
        boolean onSphere = WeightedDistances.isOnSphere(problem.setup());
        while (core.size() < (onSphere ? LARGEST_CORE_ON_SPHERE : LARGEST_CORE)) {
            problem.deadline().check();
            double radius = core.score(site) * (1 + EQUAL_SHARE);
            int worst = new WeightedSubset(problem, weights, pool).worstServed(site);
            if (weights.get(worst) * problem.distances().value(worst, site) > radius) {
                core = core.with(worst);
                site = centreOf(core);
                continue;
            }
            int[] leftOut = new WeightedSubset(problem, weights, clients).beyond(site, radius);
            if (leftOut.length == 0) {
                return Rival.global(site);
            }
            pool = IntStream.concat(Arrays.stream(pool), Arrays.stream(leftOut)).toArray();
        }
        return onSphere ? new GlobeCentreSearch(problem, weights, clients).centre() : Rival.unproved(site);
    }

    private static int[] sample(int[] clients) {
        return clients.length <= LARGEST_UNSAMPLED
                ? clients
                : new Random(SEED)
                        .ints(3 * (long) Math.sqrt(clients.length), 0, clients.length)
                        .map(k -> clients[k])
                        .toArray();
    }

    private Point centreOf(WeightedSubset core) {
        if (WeightedDistances.isOnSphere(problem.setup())) {
            return new DiscIntersection(core, new Surface.Sphere()).centre();
        }
        return problem.setup().metric().exponent().orElse(0) == 2
                ? new DiscIntersection(core, new Surface.Plane(core.point(0))).centre()
                : new GoldenSectionCentre(core).centre();
    }
}
