package org.invloc.internal.move.pulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.Moves;
import org.invloc.api.Values;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.frame.AxisReach;
import org.invloc.internal.move.frame.TargetFrame;

/** The clients that have weight, numbered among themselves, with their weights as shares of all. Immutable. */
final class PullingClients {
    /** How far from zero a sum of unit pulls can be by rounding alone. */
    private static final double ROUNDING_OF_SUM = 4e-15;

    /** A client almost on the target has hardly any digits of direction, but must not excuse a real imbalance. */
    private static final double COARSEST_PULL = 1e-8;

    /** Directions count as one line if the mean of their doubled angles is this long: within about 18°. */
    private static final double ALIGNMENT = 0.8;

    private final TargetFrame frame;
    private final SmoothNorm norm;
    private final int[] indices;
    private final Destinations[] destinations;
    private final PlaneVector pullToday;
    private final boolean alongOneLine;
    private final double rounding;
    private final double multiplierScale;

    private record Likeness(AxisReach x, AxisReach y, double weight) {}

    PullingClients(TargetFrame frame, SmoothNorm norm) {
        this.frame = frame;
        this.norm = norm;
        Values weights = frame.weights();
        double total = weights.sum();
        indices = IntStream.range(0, frame.size())
                .filter(i -> weights.get(i) / total > 0)
                .toArray();
        destinations = new Destinations[indices.length];
        Map<Likeness, Destinations> alike = new HashMap<>();
        double blur = ROUNDING_OF_SUM;
        double costOfGathering = 0;
        for (int k = 0; k < indices.length; k++) {
            AxisReach x = frame.x(indices[k]);
            AxisReach y = frame.y(indices[k]);
            double share = weights.get(indices[k]) / total;
            destinations[k] =
                    alike.computeIfAbsent(new Likeness(x, y, share), key -> Destinations.of(norm, x, y, share));
            double distance = Math.max(Math.abs(x.at()), Math.abs(y.at()));
            blur += distance == 0
                    ? 0
                    : share * Math.min(COARSEST_PULL, Math.max(1, norm.p() - 1) * frame.tie() / distance);
            costOfGathering += x.cost(0) + y.cost(0);
        }
        rounding = blur;
        alongOneLine = alignment(destinations) >= ALIGNMENT;
        multiplierScale = costOfGathering > 0 ? costOfGathering : 1;
        pullToday = new PlaneVector(
                Arrays.stream(destinations)
                        .mapToDouble(own -> own.weight() * own.home().pull().x())
                        .sum(),
                Arrays.stream(destinations)
                        .mapToDouble(own -> own.weight() * own.home().pull().y())
                        .sum());
    }

    private static double alignment(Destinations[] destinations) {
        PlaneVector doubled = PlaneVector.ZERO;
        double weight = 0;
        for (Destinations own : destinations) {
            if (!own.home().isOnTarget()) {
                PlaneVector way = own.home().place().unit();
                doubled = doubled.plus(
                        own.weight(), new PlaneVector(way.x() * way.x() - way.y() * way.y(), 2 * way.x() * way.y()));
                weight += own.weight();
            }
        }
        return weight == 0 ? 0 : doubled.length() / weight;
    }

    /** Tells whether the clients stand near one line through the target, as along a road. */
    boolean pullAlongOneLine() {
        return alongOneLine;
    }

    int size() {
        return indices.length;
    }

    SmoothNorm norm() {
        return norm;
    }

    Destinations[] destinations() {
        return destinations;
    }

    /** Returns the sum of the pulls of the clients that do not stand on the target. */
    PlaneVector pullToday() {
        return pullToday;
    }

    /** Returns how far from zero the sum of the pulls can be if it is zero in the decimals typed. */
    double rounding() {
        return rounding;
    }

    /** Returns about what a multiplier can be: the cost of moving everyone onto the target. */
    double multiplierScale() {
        return multiplierScale;
    }

    /** Returns the axes, and the rays along which a client's gain on one axis can equal its loss on the other. */
    List<PlaneVector> levelDirections(int client) {
        AxisReach x = frame.x(indices[client]);
        AxisReach y = frame.y(indices[client]);
        List<PlaneVector> directions = new ArrayList<>();
        for (double alongX : new double[] {0, 1, -1, y.priceUp(), -y.priceUp(), y.priceDown(), -y.priceDown()}) {
            for (double alongY : new double[] {0, 1, -1, x.priceUp(), -x.priceUp(), x.priceDown(), -x.priceDown()}) {
                directions.add(new PlaneVector(alongX, alongY));
            }
        }
        directions.removeIf(PlaneVector::isZero);
        return directions;
    }

    Stop[] homes() {
        return Arrays.stream(destinations).map(Destinations::home).toArray(Stop[]::new);
    }

    Moves moves(Stop[] stops) {
        double[] x = Values.generate(frame.size(), i -> frame.x(i).at()).toArray();
        double[] y = Values.generate(frame.size(), i -> frame.y(i).at()).toArray();
        for (int k = 0; k < indices.length; k++) {
            x[indices[k]] = stops[k].place().x();
            y[indices[k]] = stops[k].place().y();
        }
        return frame.moves(x, y);
    }
}
