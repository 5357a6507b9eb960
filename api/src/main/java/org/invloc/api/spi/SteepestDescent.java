package org.invloc.api.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Values;
import org.invloc.internal.api.plane.PlaneVector;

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

    /** A descent of this share of the steepness is beyond what the loop lets pass. */
    private static final double UNMISTAKABLE = 2e-8;

    private static final List<PlaneVector> SIDES =
            List.of(new PlaneVector(1, 0), new PlaneVector(0, 1), new PlaneVector(-1, 0), new PlaneVector(0, -1));

    private final Slopes slopes;
    private final Values weights;
    private final Deadline deadline;
    private final int[] kinked;
    private final PlaneVector pull;
    private final double noise;
    private final double unmistakable;
    private final double kinkShare;

    SteepestDescent(Gradients gradients, Slopes slopes, Values weights, Deadline deadline) {
        this.slopes = slopes;
        this.weights = weights;
        this.deadline = deadline;
        kinked = Arrays.stream(gradients.kinked())
                .filter(i -> weights.get(i) > 0)
                .toArray();
        Gradients.Pull smooth = gradients.pullUnder(weights);
        double ofKinks = SIDES.stream()
                .mapToDouble(side -> Math.abs(kinkedSlope(side)) / 2)
                .sum();
        double steepness = smooth.size() + ofKinks;
        kinkShare = ofKinks / steepness;
        unmistakable = steepness * Math.max(UNMISTAKABLE, 2 * gradients.uncertainty());
        PlaneVector axis = gradients.axis();
        pull = new PlaneVector(
                smooth.along() * axis.x() - smooth.across() * axis.y(),
                smooth.along() * axis.y() + smooth.across() * axis.x());
        noise = steepness * Math.max(LEAST_DESCENT, gradients.uncertainty());
    }

    Optional<PlaneVector> find() {
        return SIDES.stream()
                .map(this::steepestOn)
                .filter(direction -> slope(direction) < -noise)
                .min(Comparator.comparingDouble(this::slope));
    }

    /** Returns the kinked terms' share of the sum of all slopes' sizes. */
    double kinkShare() {
        return kinkShare;
    }

    /** Tells whether the sum falls so fast in a unit direction that its row alone shows the target not to be best. */
    boolean isUnmistakable(PlaneVector direction) {
        return slope(direction) < -unmistakable;
    }

    /**
     * Turns a descent to where the smooth terms' fall is the greatest multiple of the kinked terms' rise. That direction
     * tells how much weight the kinks lack, while the unit square favours its corners.
     */
    PlaneVector againstKinks(PlaneVector descent) {
        PlaneVector turned = leastBeside(descent, direction -> pull.dot(direction) / kinkedSlope(direction));
        return kinkedSlope(turned) > 0 && slope(turned) < -noise ? turned : descent;
    }

    private PlaneVector steepestOn(PlaneVector side) {
        return leastBeside(side, this::slope);
    }

    /** Searches 45° to either side of a direction. */
    private PlaneVector leastBeside(PlaneVector middle, ToDoubleFunction<PlaneVector> function) {
        double low = -1;
        double high = 1;
        for (int step = 0; step < STEPS_TO_ROUNDING; step++) {
            deadline.check();
            double stride = GOLDEN * (high - low);
            if (function.applyAsDouble(at(middle, high - stride)) <= function.applyAsDouble(at(middle, low + stride))) {
                high = low + stride;
            } else {
                low = high - stride;
            }
        }
        return at(middle, (low + high) / 2);
    }

    private static PlaneVector at(PlaneVector side, double shift) {
        return new PlaneVector(side.x() - shift * side.y(), side.y() + shift * side.x());
    }

    private double slope(PlaneVector direction) {
        return pull.dot(direction) + kinkedSlope(direction);
    }

    private double kinkedSlope(PlaneVector direction) {
        double slope = 0;
        for (int client : kinked) {
            slope += weights.get(client) * slopes.along(client, direction.x(), direction.y());
        }
        return slope;
    }
}
