package org.invloc.internal.minisum.newton;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Rival;
import org.invloc.internal.api.proof.Tolerances;

/**
 * Minimises a convex Σ wᵢ·d(x, aᵢ) by Newton's method, guarded by the centre-of-gravity method of cutting planes.
 *
 * <p>Each probe is O(n), and its gradient cuts down a polygon that holds the minimum. Newton's step is taken while it
 * stays inside and halves the gradient, which usually ends the search in five probes. Otherwise the next probe is at the
 * nearest client, where the minimum may sit on a kink, or at the polygon's centroid, which removes at least 4/9 of its
 * area. So it converges where Weiszfeld's iteration crawls or diverges: on or next to a client, and for p &gt; 2. The
 * polygon also bounds the sum from below, which proves the answer.
 *
 * <p>Degenerate cases: a minimum on a client is returned as that client's own coordinates. If the optimum is a segment,
 * any point of it is returned. Without weight the start is.
 */
public final class GuardedNewton {
    /** The relative gap that places a smooth minimum to about 1e-11 of the clients' spread. */
    public static final double TO_ROUNDING = 1e-11;

    /** The relative gap that is enough for {@link Rival#global}. */
    public static final double TO_PROOF = 2e-10;

    /** Below this, the rounding of the sum decides. */
    private static final double FINEST = 2e-15;

    private static final int MOST_PROBES = 400;

    private final DistanceSum sum;
    private final Deadline deadline;
    private final Set<Integer> clientsTried = new HashSet<>();
    private SearchPolygon polygon;
    private double lowerBound;

    public GuardedNewton(DistanceSum sum, Deadline deadline) {
        this.sum = sum;
        this.deadline = deadline;
        polygon = SearchPolygon.squareAround(sum.region());
    }

    /** Returns the gap for judging a share. A lead that the gap hides must be slight beside that share. */
    public static double gapFor(double share) {
        return Math.max(FINEST, Math.min(TO_ROUNDING, Tolerances.COST_GAP * share));
    }

    public Rival<Point> minimise(double gap) {
        Probe latest = probe(new Point(0, 0));
        Probe best = latest;
        boolean trustNewton = true;
        for (int probes = 1; probes < MOST_PROBES; probes++) {
            // Near the minimum the values differ by less than rounding, so the latest probe is the better placed.
            if (polygon.greatestFall(latest) <= gap * latest.value() && latest.value() <= best.value() * (1 + gap)) {
                return Rival.global(sum.siteAt(latest));
            }
            if (best.value() - lowerBound <= gap * best.value()) {
                break;
            }
            Optional<Point> step = trustNewton ? latest.newtonStep().filter(polygon::contains) : Optional.empty();
            Probe next = probe(step.isPresent() ? step.get() : fallback(best));
            trustNewton = step.isPresent() ? next.steepness() <= latest.steepness() / 2 : next.value() < best.value();
            best = next.value() < best.value() ? next : best;
            latest = next;
        }
        Point site = sum.siteAt(best);
        return best.value() - lowerBound <= TO_PROOF * best.value() ? Rival.global(site) : Rival.unproved(site);
    }

    private Point fallback(Probe best) {
        if (best.nearest() >= 0 && !best.onNearest() && clientsTried.add(best.nearest())) {
            return sum.placeOf(best.nearest());
        }
        return polygon.centroid();
    }

    private Probe probe(Point place) {
        deadline.check();
        Probe probe = sum.probe(place.x(), place.y());
        lowerBound = Math.max(lowerBound, probe.value() - polygon.greatestFall(probe));
        polygon = polygon.downhillOf(probe);
        return probe;
    }
}
