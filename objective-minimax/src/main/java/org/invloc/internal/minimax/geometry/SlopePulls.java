package org.invloc.internal.minimax.geometry;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.AngularOrder;

/** Derives the pulls of any convex distance that is least at the client's own place, from its slopes. */
final class SlopePulls {
    private static final int HALVINGS_TO_ROUNDING = 53;

    private final Problem problem;
    private final Point target;
    private final double[] gradientX;
    private final double[] gradientY;

    SlopePulls(Problem problem, Point target) {
        this.problem = problem;
        this.target = target;
        gradientX = new double[problem.clients().size()];
        gradientY = new double[problem.clients().size()];
    }

    void addTo(PullDirections pulls) {
        Slopes slopes = slopesAt(target);
        addGradients(slopes, pulls);
        for (int i = 0; i < gradientX.length; i++) {
            if (!pulls.has(i)) {
                problem.deadline().check();
                pulls.add(i, atKink(slopes, i));
            }
        }
        if (problem.setup().metric().exponent().isEmpty()) {
            addNeighbours(pulls);
        }
    }

    /** Nothing says how fast an unknown distance's gradient turns, so ask for it at the sites that tie with the target. */
    private void addNeighbours(PullDirections pulls) {
        double tie = Ties.of(problem.clients(), target).length();
        for (double step : new double[] {-tie, tie}) {
            addGradients(slopesAt(new Point(target.x() + step, target.y())), pulls);
            addGradients(slopesAt(new Point(target.x(), target.y() + step)), pulls);
        }
    }

    private Slopes slopesAt(Point site) {
        problem.deadline().check();
        return problem.distances()
                .slopesAt(site)
                .orElseThrow(() -> new IllegalStateException("the norm has slopes at some sites, but not at " + site));
    }

    private void addGradients(Slopes slopes, PullDirections pulls) {
        slopes.gradients(gradientX, gradientY);
        for (int i = 0; i < gradientX.length; i++) {
            if (gradientX[i] != 0 || gradientY[i] != 0) {
                pulls.add(i, DirectionArc.around(AngularOrder.key(-finite(gradientX[i]), -finite(gradientY[i])), 0));
            }
        }
    }

    /** The outermost pulls are square to the outermost descents, and the way to the client is a descent if any is. */
    private DirectionArc atKink(Slopes slopes, int client) {
        Clients clients = problem.clients();
        double toClient = AngularOrder.key(clients.x(client) - target.x(), clients.y(client) - target.y());
        if (!descends(slopes, client, toClient)) {
            return new DirectionArc(0, DirectionArc.HALF_TURN);
        }
        double first = lastDescent(slopes, client, toClient, DirectionArc.HALF_TURN) - DirectionArc.QUARTER_TURN;
        double last = lastDescent(slopes, client, toClient, -DirectionArc.HALF_TURN) + DirectionArc.QUARTER_TURN;
        return DirectionArc.around(DirectionArc.wrap(first), 0).with(DirectionArc.around(DirectionArc.wrap(last), 0));
    }

    private static double lastDescent(Slopes slopes, int client, double descent, double turnToAscent) {
        double last = descent;
        double turn = turnToAscent;
        for (int halving = 0; halving < HALVINGS_TO_ROUNDING; halving++) {
            turn /= 2;
            if (descends(slopes, client, DirectionArc.wrap(last + turn))) {
                last += turn;
            }
        }
        return last;
    }

    /** Turns the key back into a direction. */
    private static boolean descends(Slopes slopes, int client, double key) {
        double x = Math.abs(key - DirectionArc.HALF_TURN) - DirectionArc.QUARTER_TURN;
        double y = Math.copySign(1 - Math.abs(x), DirectionArc.HALF_TURN - key);
        return finite(slopes.along(client, x, y)) < 0;
    }

    private static double finite(double slope) {
        if (!Double.isFinite(slope)) {
            throw new IllegalStateException("the norm gave the slope " + slope);
        }
        return slope;
    }
}
