package org.invloc.internal.move;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.MoveRequest;
import org.invloc.api.spi.Ties;

/** The cheapest moves of a few clients by brute force. The cost is infinite where it finds none. */
final class MoveEnumeration {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double TIE = 1e-8;
    private static final int ANGLES = 90;

    private final MoveRequest request;
    private final Clients clients;

    MoveEnumeration(MoveRequest request) {
        this.request = request;
        clients = request.clients();
    }

    private double offset(int client, int axis) {
        return axis == 0
                ? clients.x(client) - request.target().x()
                : clients.y(client) - request.target().y();
    }

    private static Heading way(int axis, boolean up) {
        return Heading.values()[2 * axis + (up ? 0 : 1)];
    }

    private double costAlong(int client, int axis, double to) {
        double step = to - offset(client, axis);
        Heading way = way(axis, step > 0);
        return Math.abs(step)
                        > request.mobility().bound(way, client)
                                + Ties.of(clients, request.target()).length()
                ? NONE
                : Math.abs(step) * request.mobility().price(way, client);
    }

    private double cost(int client, double x, double y) {
        return costAlong(client, 0, x) + costAlong(client, 1, y);
    }

    /** Returns the coordinates at which a client's cost bends or ends, and zero. */
    private List<Double> corners(int client, int axis) {
        double at = offset(client, axis);
        List<Double> corners = new ArrayList<>(List.of(
                0.0,
                at,
                at + request.mobility().bound(way(axis, true), client),
                at - request.mobility().bound(way(axis, false), client)));
        corners.removeIf(corner -> corner.isInfinite());
        return corners;
    }

    /** Under squared distances: at a vertex of each axis's linear program, all clients but one are at a corner. */
    double squared() {
        double total = 0;
        for (int axis = 0; axis < 2; axis++) {
            double least = clients.weights().sum() == 0 ? 0 : NONE;
            for (int free = 0; free < clients.size(); free++) {
                least = clients.weight(free) > 0 ? Math.min(least, balance(axis, free, 0, 0)) : least;
            }
            total += least;
        }
        return total;
    }

    private double balance(int axis, int free, int client, double moment) {
        if (client == clients.size()) {
            return costAlong(free, axis, -moment / clients.weight(free));
        }
        if (client == free) {
            return balance(axis, free, client + 1, moment);
        }
        double least = NONE;
        for (double to : corners(client, axis)) {
            double rest = balance(axis, free, client + 1, moment + clients.weight(client) * to);
            least = Math.min(least, costAlong(client, axis, to) + rest);
        }
        return least;
    }

    /** Under l1, or with diagonals under linf: every client tries each of the nine regions. */
    double regions(boolean diagonals) {
        double[][] costs = new double[clients.size()][];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = new double[] {NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE};
            List<Double> values = corners(i, 0);
            values.addAll(corners(i, 1));
            values.addAll(values.stream().map(value -> -value).toList());
            for (double x : values) {
                for (double y : values) {
                    int region = 3 * side(diagonals ? x + y : x) + side(diagonals ? x - y : y);
                    costs[i][region] = Math.min(costs[i][region], cost(i, x, y));
                }
            }
        }
        return assign(costs, 0, new double[6]);
    }

    private static int side(double offset) {
        return offset > TIE ? 1 : offset < -TIE ? 2 : 0;
    }

    private double assign(double[][] costs, int client, double[] loads) {
        if (Math.max(Math.max(loads[1], loads[2]), Math.max(loads[4], loads[5]))
                > clients.weights().sum() / 2 + TIE) {
            return NONE;
        }
        double least = client == costs.length ? 0 : NONE;
        for (int region = 0; client < costs.length && region < 9; region++) {
            if (costs[client][region] < least) {
                double[] next = loads.clone();
                next[region / 3] += clients.weight(client);
                next[3 + region % 3] += clients.weight(client);
                least = Math.min(least, costs[client][region] + assign(costs, client + 1, next));
            }
        }
        return least;
    }

    /**
     * Under a smooth Lp norm, for three clients. Either some go onto the target and the others stay, or one client's
     * direction, which is searched, settles those of the other two.
     */
    double smooth(double p) {
        double least = NONE;
        for (int onTarget = 0; onTarget < 8; onTarget++) {
            least = Math.min(least, gather(p, onTarget));
        }
        for (int first = 0; first < 3; first++) {
            int client = first;
            DoubleUnaryOperator cost = angle -> complete(p, client, angle);
            least = Math.min(least, cost.applyAsDouble(Math.atan2(offset(first, 1), offset(first, 0))));
            least = Math.min(least, zoom(cost));
        }
        return least;
    }

    private double gather(double p, int onTarget) {
        double[] sum = new double[2];
        double held = 0;
        double cost = 0;
        for (int i = 0; i < 3; i++) {
            if ((onTarget >> i & 1) == 1) {
                held += clients.weight(i);
                cost += cost(i, 0, 0);
            } else {
                sum = plusPull(sum, p, i, Math.atan2(offset(i, 1), offset(i, 0)));
            }
        }
        return dualLength(p, sum) <= held ? cost : NONE;
    }

    private static double zoom(DoubleUnaryOperator cost) {
        double best = 0;
        double least = NONE;
        double width = Math.PI;
        for (int points = ANGLES; width > 1e-7; width /= points, points = 4) {
            double centre = best;
            for (int k = -points; k <= points; k++) {
                double value = cost.applyAsDouble(centre + width * k / points);
                best = value < least ? centre + width * k / points : best;
                least = Math.min(least, value);
            }
        }
        return least;
    }

    /** Given one client's direction, turns the next until the third's weight just balances the two. */
    private double complete(double p, int first, double angle) {
        int second = (first + 1) % 3;
        int third = (first + 2) % 3;
        double[] own = plusPull(new double[2], p, first, angle);
        DoubleUnaryOperator excess =
                turn -> dualLength(p, plusPull(own, p, second, angle + turn)) - clients.weight(third);
        double least = NONE;
        for (double opposite : new double[] {-Math.PI, Math.PI}) {
            if (excess.applyAsDouble(0) > TIE && excess.applyAsDouble(opposite) < -TIE) {
                double turn = bisect(excess, opposite);
                double[] sum = plusPull(own, p, second, angle + turn);
                double last = Math.atan2(power(-sum[1], 1 / (p - 1)), power(-sum[0], 1 / (p - 1)));
                least = Math.min(least, onRay(first, angle) + onRay(second, angle + turn) + onRay(third, last));
            }
        }
        return least;
    }

    private static double bisect(DoubleUnaryOperator falling, double end) {
        double above = 0;
        double below = end;
        for (int step = 0; step < 50; step++) {
            double middle = (above + below) / 2;
            if (falling.applyAsDouble(middle) > 0) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }

    private double onRay(int client, double angle) {
        double[] direction = {Math.cos(angle), Math.sin(angle)};
        double least = NONE;
        for (int axis = 0; axis < 2; axis++) {
            for (double corner : corners(client, axis)) {
                double length = corner / direction[axis];
                if (length >= 0 && length < 1e12) {
                    least = Math.min(least, cost(client, length * direction[0], length * direction[1]));
                }
            }
        }
        return least;
    }

    private double[] plusPull(double[] sum, double p, int client, double angle) {
        double[] pull = {power(Math.cos(angle), p - 1), power(Math.sin(angle), p - 1)};
        double scale = clients.weight(client) / dualLength(p, pull);
        return new double[] {sum[0] + scale * pull[0], sum[1] + scale * pull[1]};
    }

    private static double power(double base, double exponent) {
        return Math.copySign(Math.pow(Math.abs(base), exponent), base);
    }

    private static double dualLength(double p, double[] vector) {
        double q = p / (p - 1);
        return Math.pow(Math.pow(Math.abs(vector[0]), q) + Math.pow(Math.abs(vector[1]), q), 1 / q);
    }
}
