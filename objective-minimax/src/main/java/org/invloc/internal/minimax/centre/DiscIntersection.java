package org.invloc.internal.minimax.centre;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.sphere.Vector3;

/**
 * Finds the centre of a few clients in the Euclidean plane or on the sphere, to rounding.
 *
 * <p>A site scores at most z if it lies in the disc of radius z / wᵢ round every client. If such sites exist, one is a
 * crossing of two rims, or any point of some rim; bisection finds the least z. Nothing here needs convexity, so the
 * answer is global also for clients all over the sphere. Collinear clients and obtuse triangles are no special cases.
 */
final class DiscIntersection {
    private final WeightedSubset core;
    private final Surface surface;
    private final Vector3[] positions;
    private final double[] radii;
    private int lastMissed;

    DiscIntersection(WeightedSubset core, Surface surface) {
        this.core = core;
        this.surface = surface;
        positions = IntStream.range(0, core.size())
                .mapToObj(k -> surface.embed(core.point(k)))
                .toArray(Vector3[]::new);
        radii = new double[core.size()];
    }

    /** Starts at the pair that is hardest to serve, which bounds the score to a factor of two, and often settles it. */
    Point centre() {
        double low = 0;
        Vector3 site = positions[0];
        for (int one = 0; one < positions.length; one++) {
            for (int other = 0; other < positions.length; other++) {
                double way = surface.distance(positions[one], positions[other])
                        * (core.weight(other) / (core.weight(one) + core.weight(other)));
                if (core.weight(one) >= core.weight(other) && core.weight(one) * way > low) {
                    low = core.weight(one) * way;
                    site = surface.go(positions[one], surface.heading(positions[one], positions[other]), way);
                }
            }
        }
        resize(low);
        return surface.place(isInAll(site) ? site : bisect(low, 2 * low));
    }

    private Vector3 bisect(double tooLow, double enough) {
        double low = tooLow;
        double high = enough;
        Vector3 site = positions[heaviest()];
        for (double score = (low + high) / 2; low < score && score < high; score = (low + high) / 2) {
            core.deadline().check();
            resize(score);
            Optional<Vector3> common = commonPoint();
            if (common.isPresent()) {
                site = common.get();
                high = score;
            } else {
                low = score;
            }
        }
        return site;
    }

    private int heaviest() {
        return IntStream.range(0, core.size())
                .boxed()
                .max(Comparator.comparingDouble(core::weight))
                .orElseThrow();
    }

    private void resize(double score) {
        Arrays.setAll(radii, k -> Math.min(surface.diameter(), score / core.weight(k)));
    }

    private Optional<Vector3> commonPoint() {
        for (int one = positions.length - 1; one >= 0; one--) {
            Vector3 onRim = surface.go(positions[one], surface.east(positions[one]), radii[one]);
            if (isInAll(onRim)) {
                return Optional.of(onRim);
            }
            for (int other = 0; other < one; other++) {
                for (Vector3 crossing : radii[one] <= radii[other] ? crossings(one, other) : crossings(other, one)) {
                    if (isInAll(crossing)) {
                        return Optional.of(crossing);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Takes the angle at the smaller disc's middle from the half-angle formula, which is accurate for thin triangles. */
    private List<Vector3> crossings(int small, int large) {
        Vector3 from = positions[small];
        double base = surface.distance(from, positions[large]);
        double excess = radii[large] - radii[small];
        double semiperimeter = (radii[small] + radii[large] + base) / 2;
        if (base <= excess || semiperimeter < base || semiperimeter > surface.diameter()) {
            return List.of();
        }
        double rise = surface.sine((base + excess) / 2) * surface.sine(semiperimeter - base);
        double run = surface.sine((base - excess) / 2) * surface.sine(semiperimeter);
        double angle = 2 * Math.atan2(Math.sqrt(rise), Math.sqrt(run));
        Vector3 ahead = surface.heading(from, positions[large]);
        Vector3 left = surface.up(from).cross(ahead);
        Vector3 along = ahead.plus(Math.cos(angle) - 1, ahead);
        return List.of(
                surface.go(from, along.plus(Math.sin(angle), left), radii[small]),
                surface.go(from, along.plus(-Math.sin(angle), left), radii[small]));
    }

    /** Tries first the disc that the last site missed, which the next is likely to miss too. */
    private boolean isInAll(Vector3 site) {
        for (int tried = 0; tried < positions.length; tried++) {
            int disc = (lastMissed + tried) % positions.length;
            if (surface.distance(site, positions[disc]) > radii[disc] + Ties.rounding(radii[disc] + site.length())) {
                lastMissed = disc;
                return false;
            }
        }
        return true;
    }
}
