package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.internal.api.plane.PlaneVector;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts the one rival whose row decides the cost of a share.
 *
 * <p>For convex terms there is such a rival, by the minimax theorem, and it is the best site under the weights that its
 * own row brings about. So it is a fixed point of the map from a row's site x to the best site b(x) under the master's
 * answer. Where several rows bind, x is the mean of their sites by their multipliers. Broyden's method finds a root of
 * b(x) − x in a few steps, where the rivals alone close in on it by a constant factor a round.
 *
 * <p>The start comes from a score that is quadratic round its best site. The fixed point then runs from the target to
 * today's best site in proportion to √share, and b(x) answers a sideways step of x in inverse proportion. Each share
 * that is solved refines the first into a polynomial in √share, and hands its Jacobian on.
 *
 * <p>With kinks, or with several rivals far apart, the forecasts are poor, and the loop goes on as it would without.
 */
final class RivalForecast {
    /** Rivals that lie within this share of their distance from the target stand for one. */
    private static final double CLUSTER = 0.05;

    /** The shares on which an extrapolation rests. More would magnify their errors. */
    private static final int SHARES_USED = 4;

    /** Two steps that enclose a smaller sine are too nearly parallel to tell the Jacobian across them. */
    private static final double INDEPENDENT = 0.05;

    /** A row's site, and how far the best site then was from it. */
    private record Trial(double share, PlaneVector site, PlaneVector residual) {}

    private final Point target;
    private final boolean geographic;

    /** The latest estimate of the fixed point, by √share. */
    private final Map<Double, PlaneVector> fixedPoints = new TreeMap<>();

    // The rows of the inverse Jacobian of the residual. At first, the best site is taken not to depend on the row.
    private PlaneVector inverseX = new PlaneVector(-1, 0);
    private PlaneVector inverseY = new PlaneVector(0, -1);
    private @Nullable Trial last;
    private PlaneVector lastChange = PlaneVector.ZERO;

    /** The unit vector across the way to today's best site. */
    private PlaneVector sideways = PlaneVector.ZERO;

    /** The share for which the Jacobian was last estimated. */
    private double jacobianShare;

    RivalForecast(Point target, boolean geographic) {
        this.target = target;
        this.geographic = geographic;
        fixedPoints.put(0.0, PlaneVector.ZERO);
    }

    /** Tells whether it knows today's best site. */
    boolean hasStarted() {
        return jacobianShare > 0;
    }

    /** Starts from today's best site and the target's gap to it. */
    void start(Point best, double gap) {
        PlaneVector way = offset(best);
        if (gap > 0 && Double.isFinite(gap) && way.length() > 0) {
            fixedPoints.put(Math.sqrt(gap), way);
            sideways = new PlaneVector(-way.y() / way.length(), way.x() / way.length());
            jacobianShare = gap;
        }
    }

    /** Returns a first guess for a share, from the nearest shares that were solved. */
    Optional<Point> forShare(double share) {
        double root = Math.sqrt(share);
        List<Double> nodes = new ArrayList<>(fixedPoints.keySet());
        nodes.sort(Comparator.comparingDouble(node -> Math.abs(node - root)));
        nodes = nodes.subList(0, Math.min(SHARES_USED, nodes.size()));
        PlaneVector guess = PlaneVector.ZERO;
        for (double node : nodes) {
            double lagrangeWeight = 1;
            for (double other : nodes) {
                lagrangeWeight *= other == node ? 1 : (root - other) / (node - other);
            }
            guess = guess.plus(lagrangeWeight, fixedPoints.getOrDefault(node, PlaneVector.ZERO));
        }
        return nodes.size() < 2 ? Optional.empty() : point(guess);
    }

    /** Learns that the rows of these rivals, with these multipliers, led to this best site, and forecasts the next. */
    Optional<Point> next(double share, Map<Site, Double> binding, Point best) {
        if (binding.isEmpty()) {
            return Optional.empty();
        }
        PlaneVector site = mean(binding);
        Trial trial = new Trial(share, site, offset(best).plus(-1, site));
        if (last != null && last.share() == share) {
            update(site.plus(-1, last.site()), trial.residual().plus(-1, last.residual()));
        } else {
            carryJacobianTo(share);
        }
        last = trial;
        PlaneVector forecast = site.plus(-1, inverseTimes(trial.residual()));
        // The fixed point lies within the rows' reach, so a step far beyond the best site means a bad Jacobian.
        if (!(forecast.plus(-1, site).length() <= 4 * trial.residual().length())) {
            inverseX = new PlaneVector(-0.5, 0);
            inverseY = new PlaneVector(0, -0.5);
            forecast = site.plus(0.5, trial.residual());
        }
        fixedPoints.put(Math.sqrt(share), forecast);
        return point(forecast);
    }

    private void carryJacobianTo(double share) {
        lastChange = PlaneVector.ZERO;
        if (hasStarted()) {
            double stretch = Math.sqrt(share / jacobianShare) - 1;
            PlaneVector sidewaysRow =
                    PlaneVector.ZERO.plus(sideways.x(), inverseX).plus(sideways.y(), inverseY);
            inverseX = inverseX.plus(stretch * sideways.x(), sidewaysRow);
            inverseY = inverseY.plus(stretch * sideways.y(), sidewaysRow);
            jacobianShare = share;
        }
    }

    /** Makes the inverse Jacobian fit the latest step, and still fit the one before if the two are independent. */
    private void update(PlaneVector step, PlaneVector change) {
        if (step.length() == 0) {
            return; // The same row was tried again, so the change is only the search's error.
        }
        PlaneVector direction = change;
        if (lastChange.length() > 0) {
            PlaneVector across = change.plus(-change.dot(lastChange) / lastChange.dot(lastChange), lastChange);
            direction = across.length() > INDEPENDENT * change.length() ? across : change;
        }
        double scale = direction.dot(change);
        if (scale > 0) {
            PlaneVector error = step.plus(-1, inverseTimes(change));
            inverseX = inverseX.plus(error.x() / scale, direction);
            inverseY = inverseY.plus(error.y() / scale, direction);
        }
        lastChange = change;
    }

    /** Tells whether there are rivals, and all lie close together. */
    boolean isOneCluster(Collection<Site> rivals) {
        if (rivals.isEmpty() || last == null) {
            return false;
        }
        PlaneVector centre = last.site();
        for (Site rival : rivals) {
            if (offset((Point) rival).plus(-1, centre).length() > CLUSTER * centre.length()) {
                return false;
            }
        }
        return true;
    }

    private PlaneVector inverseTimes(PlaneVector residual) {
        return new PlaneVector(inverseX.dot(residual), inverseY.dot(residual));
    }

    private PlaneVector mean(Map<Site, Double> rivals) {
        double total = 0;
        for (double multiplier : rivals.values()) {
            total += multiplier;
        }
        PlaneVector mean = PlaneVector.ZERO;
        for (Map.Entry<Site, Double> rival : rivals.entrySet()) {
            mean = mean.plus(rival.getValue() / total, offset((Point) rival.getKey()));
        }
        return mean;
    }

    private PlaneVector offset(Point site) {
        double east = site.x() - target.x();
        return new PlaneVector(geographic ? Math.IEEEremainder(east, 360) : east, site.y() - target.y());
    }

    private Optional<Point> point(PlaneVector offset) {
        double x = target.x() + offset.x();
        double y = target.y() + offset.y();
        boolean exists =
                Math.abs(x) <= Clients.LARGEST_NUMBER && Math.abs(y) <= (geographic ? 90 : Clients.LARGEST_NUMBER);
        return exists ? Optional.of(new Point(geographic ? Math.IEEEremainder(x, 360) : x, y)) : Optional.empty();
    }
}
