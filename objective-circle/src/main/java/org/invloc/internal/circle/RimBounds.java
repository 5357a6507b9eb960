package org.invloc.internal.circle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.numerics.WeightedSelection;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Bounds the weighted distance to the rim over a square of centres, in O(n).
 *
 * <p>For any multiplier t between −w and w, a term w·|d − R| is at least t·(d − R), which is smooth, and a sum of those
 * has a {@link Minorant}. A client that the rim cannot reach from the square gets ±w, which loses nothing. The others
 * get the multipliers that best cancel the gradient. The bound is thus good to second order both at smooth minima and
 * along the valleys where the rim stays on a client, so each halving of the squares keeps only a few of them.
 */
final class RimBounds implements SquareSearch.Estimator<Point> {
    /** Where the radius is this many times the clients' extent, the rim passes them as a shallow arc. */
    private static final double SHALLOW = 2;

    private final Point origin;
    private final double radius;
    private final double tie;
    private final double[] x;
    private final double[] y;
    private final double[] weights;
    private final boolean isShallow;
    private final WeightedSelection selection = new WeightedSelection();

    RimBounds(Clients clients, Values all, Point origin, RimDistances terms) {
        this.origin = origin;
        radius = terms.radius();
        tie = terms.localTie();
        int[] kept = IntStream.range(0, all.size()).filter(i -> all.get(i) > 0).toArray();
        x = Arrays.stream(kept).mapToDouble(i -> clients.x(i) - origin.x()).toArray();
        y = Arrays.stream(kept).mapToDouble(i -> clients.y(i) - origin.y()).toArray();
        weights = Arrays.stream(kept).mapToDouble(all::get).toArray();
        isShallow = radius > SHALLOW * clients.box().extent();
    }

    @Override
    public SquareSearch.Estimate<Point> estimate(Square square, double cutoff) {
        Minorant minorant = new Minorant(square, radius, tie);
        List<Crossing> crossings = new ArrayList<>();
        double offRim = addClients(square, minorant, crossings);
        if (isShallow && !crossings.isEmpty()) {
            Crossing.splitByDepth(crossings, minorant, square.reach(), selection);
        }
        Crossing.balance(crossings, minorant, square.reach());
        double value = offRim;
        for (Crossing crossing : crossings) {
            value += crossing.weight * Math.abs(crossing.offset);
            crossing.addTo(minorant);
        }
        double bound = Math.max(0, minorant.least());
        if (bound < cutoff && offRim < cutoff && !crossings.isEmpty()) {
            // The centres of squares approach a valley only slowly, so try its floor.
            Crossing heaviest = Collections.max(crossings, Comparator.comparingDouble(crossing -> crossing.weight));
            double floorX = square.x() - heaviest.offset * heaviest.unitX;
            double floorY = square.y() - heaviest.offset * heaviest.unitY;
            double onFloor = valueAt(floorX, floorY);
            if (onFloor < value) {
                return new SquareSearch.Estimate<>(bound, site(floorX, floorY), onFloor);
            }
        }
        return new SquareSearch.Estimate<>(bound, site(square.x(), square.y()), value);
    }

    /** Gives each client to the minorant or to the crossings, and returns the former's score at the square's centre. */
    private double addClients(Square square, Minorant minorant, List<Crossing> crossings) {
        double reach = square.reach();
        double score = 0;
        for (int i = 0; i < x.length; i++) {
            double dx = square.x() - x[i];
            double dy = square.y() - y[i];
            double distance = Math.sqrt(dx * dx + dy * dy);
            double offset = offsetAt(distance);
            double unitX = distance == 0 ? 1 : dx / distance;
            double unitY = distance == 0 ? 0 : dy / distance;
            if (Math.abs(offset) < reach) {
                crossings.add(new Crossing(weights[i], offset, unitX, unitY));
            } else {
                score += weights[i] * Math.abs(offset);
                minorant.add(Math.copySign(weights[i], offset), offset, unitX, unitY);
            }
        }
        return score;
    }

    private double valueAt(double centreX, double centreY) {
        double value = 0;
        for (int i = 0; i < x.length; i++) {
            double dx = centreX - x[i];
            double dy = centreY - y[i];
            value += weights[i] * Math.abs(offsetAt(Math.sqrt(dx * dx + dy * dy)));
        }
        return value;
    }

    private double offsetAt(double distance) {
        double offset = distance - radius;
        return Math.abs(offset) <= tie ? 0 : offset;
    }

    private Point site(double localX, double localY) {
        return new Point(origin.x() + localX, origin.y() + localY);
    }
}
