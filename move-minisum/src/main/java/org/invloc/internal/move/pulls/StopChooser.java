package org.invloc.internal.move.pulls;

import java.util.Objects;
import org.invloc.internal.api.plane.PlaneVector;
import org.jspecify.annotations.Nullable;

/**
 * Finds each client's stop of least cost − weight·λ·pull − μ·crossed, under one set of multipliers. Not thread-safe, but
 * {@link #copy} is cheap.
 */
final class StopChooser {
    private final PlaneVector lambda;
    private final double crossingReward;
    private final double costFactor;
    private final PlaneVector bestPull;
    private final double mostGain;
    private final GainRate[] gainRates;

    private double weight;
    private @Nullable Stop best;
    private double least;
    private double leastBeyond;

    /** @param costFactor 1, or 0 to ask only how far the pulls can go */
    StopChooser(SmoothNorm norm, PlaneVector lambda, double crossingReward, double costFactor) {
        this.lambda = lambda;
        this.crossingReward = crossingReward;
        this.costFactor = costFactor;
        bestPull = norm.gradient(lambda);
        mostGain = bestPull.dot(lambda);
        gainRates = new GainRate[Track.ORIENTATIONS];
        for (int orientation = 0; orientation < gainRates.length; orientation++) {
            PlaneVector mirrored = Track.mirrored(lambda, orientation);
            gainRates[orientation] = (orientation & 2) == 0
                    ? new GainRate(norm, mirrored.x(), mirrored.y())
                    : gainRates[orientation ^ 3].opposite();
        }
    }

    private StopChooser(StopChooser other) {
        lambda = other.lambda;
        crossingReward = other.crossingReward;
        costFactor = other.costFactor;
        bestPull = other.bestPull;
        mostGain = other.mostGain;
        gainRates = other.gainRates;
    }

    StopChooser copy() {
        return new StopChooser(this);
    }

    /** Returns the best stop; of equals, the cheapest. */
    Stop choose(Destinations destinations) {
        weight = destinations.weight();
        best = null;
        least = Double.POSITIVE_INFINITY;
        leastBeyond = Double.POSITIVE_INFINITY;
        Stop target = destinations.target();
        if (target != null && canBeat(target.cost(), target.crossed())) {
            offer(new Stop(PlaneVector.ZERO, target.cost(), bestPull, target.crossed()));
        }
        for (Track track : destinations.tracks()) {
            track.offerStops(this);
        }
        return Objects.requireNonNull(best);
    }

    /** Returns by how much a place beyond the end of an endless track could beat the last stop chosen. */
    double doubt() {
        return Math.max(0, least - leastBeyond);
    }

    boolean canBeat(double cost, boolean crossed) {
        return value(cost, mostGain, crossed) <= least;
    }

    void offer(Stop stop) {
        double value = value(stop.cost(), lambda.dot(stop.pull()), stop.crossed());
        if (value < least || (value == least && best != null && stop.cost() < best.cost())) {
            least = value;
            best = stop;
        }
    }

    /** Bounds the places beyond a stop: there the pull along the track only grows, and that across it only fades. */
    void offerBeyond(Stop far, int orientation) {
        PlaneVector reward = Track.mirrored(lambda, orientation);
        PlaneVector pull = Track.mirrored(far.pull(), orientation);
        double gain = Math.max(reward.x() * pull.x(), reward.x()) + Math.max(reward.y() * pull.y(), 0);
        leastBeyond = Math.min(leastBeyond, value(far.cost(), Math.min(gain, mostGain), far.crossed()));
    }

    GainRate gainRate(int orientation) {
        return gainRates[orientation];
    }

    /** Returns the gain that makes up for a cost. */
    double priceOfGain(double cost) {
        return costFactor * cost / weight;
    }

    private double value(double cost, double gain, boolean crossed) {
        return costFactor * cost - weight * gain - (crossed ? crossingReward : 0);
    }
}
