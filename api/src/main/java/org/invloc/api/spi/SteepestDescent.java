package org.invloc.api.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Values;

/**
 * Finds the direction in which a weighted sum with kinks falls fastest from the target.
 *
 * <p>The slope is convex in the direction, so a golden-section search along each side of the unit square finds its
 * least value. Smooth terms are summed once; each trial then costs only the kinked ones.
 */
final class SteepestDescent {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int STEPS_TO_ROUNDING = 78;
    private static final double LEAST_DESCENT = 1e-12;
    private static final List<Direction> SIDES =
            List.of(new Direction(1, 0), new Direction(0, 1), new Direction(-1, 0), new Direction(0, -1));

    private final Slopes slopes;
    private final Values weights;
    private final Deadline deadline;
    private final int[] kinked;
    private final Direction pull;
    private final double noise;

    SteepestDescent(Gradients gradients, Slopes slopes, Values weights, Deadline deadline) {
        this.slopes = slopes;
        this.weights = weights;
        this.deadline = deadline;
        kinked = Arrays.stream(gradients.kinked())
                .filter(i -> weights.get(i) > 0)
                .toArray();
        Values along = gradients.alongAxis();
        Values across = gradients.acrossAxis();
        double pullAlong = 0;
        double pullAcross = 0;
        double steepness = 0;
        for (int i = 0; i < weights.size(); i++) {
            pullAlong += weights.get(i) * along.get(i);
            pullAcross += weights.get(i) * across.get(i);
            steepness += weights.get(i) * (Math.abs(along.get(i)) + Math.abs(across.get(i)));
        }
        for (Direction side : SIDES) {
            steepness += Math.abs(kinkedSlope(side)) / 2;
        }
        Direction axis = gradients.axis();
        pull = new Direction(
                pullAlong * axis.x() - pullAcross * axis.y(), pullAlong * axis.y() + pullAcross * axis.x());
        noise = steepness * Math.max(LEAST_DESCENT, gradients.uncertainty());
    }

    Optional<Direction> find() {
        return SIDES.stream()
                .map(this::steepestOn)
                .filter(direction -> slope(direction) < -noise)
                .min(Comparator.comparingDouble(this::slope));
    }

    private Direction steepestOn(Direction side) {
        double low = -1;
        double high = 1;
        for (int step = 0; step < STEPS_TO_ROUNDING; step++) {
            deadline.check();
            double stride = GOLDEN * (high - low);
            if (slope(at(side, high - stride)) <= slope(at(side, low + stride))) {
                high = low + stride;
            } else {
                low = high - stride;
            }
        }
        return at(side, (low + high) / 2);
    }

    private static Direction at(Direction side, double shift) {
        return new Direction(side.x() - shift * side.y(), side.y() + shift * side.x());
    }

    private double slope(Direction direction) {
        return pull.dot(direction) + kinkedSlope(direction);
    }

    private double kinkedSlope(Direction direction) {
        double slope = 0;
        for (int client : kinked) {
            slope += weights.get(client) * slopes.along(client, direction.x(), direction.y());
        }
        return slope;
    }
}
