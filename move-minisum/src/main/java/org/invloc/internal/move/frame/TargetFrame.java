package org.invloc.internal.move.frame;

import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;

/**
 * A request with the target as the origin. A client may end very near the target, and its direction from there would
 * lose its digits in large coordinates.
 *
 * <p>A place or a bound that is level with the target in the decimals typed is exactly zero here.
 */
public final class TargetFrame {
    private final Mobility mobility;
    private final Clients clients;
    private final Point target;
    private final Ties ties;

    public TargetFrame(MoveRequest request) {
        mobility = request.mobility();
        clients = request.clients();
        target = request.target();
        ties = Ties.of(clients, target);
    }

    public int size() {
        return clients.size();
    }

    public Values weights() {
        return clients.weights();
    }

    /** Returns the greatest difference of lengths that is only rounding. */
    public double tie() {
        return ties.length();
    }

    public AxisReach x(int client) {
        return reach(client, clients.x(client) - target.x(), Heading.WEST, Heading.EAST);
    }

    public AxisReach y(int client) {
        return reach(client, clients.y(client) - target.y(), Heading.SOUTH, Heading.NORTH);
    }

    private AxisReach reach(int client, double offset, Heading down, Heading up) {
        double at = ties.snap(offset);
        return new AxisReach(
                at,
                ties.snap(at - mobility.bound(down, client)),
                ties.snap(at + mobility.bound(up, client)),
                mobility.price(down, client),
                mobility.price(up, client));
    }

    /** Turns offsets from the target into moves. An offset that is today's gives today's coordinate, bit for bit. */
    public Moves moves(double[] x, double[] y) {
        return Moves.of(
                mobility,
                Values.generate(
                        size(), i -> coordinate(x[i], x(i), clients.x(i), target.x(), i, Heading.WEST, Heading.EAST)),
                Values.generate(
                        size(),
                        i -> coordinate(y[i], y(i), clients.y(i), target.y(), i, Heading.SOUTH, Heading.NORTH)));
    }

    private double coordinate(
            double offset, AxisReach reach, double today, double origin, int client, Heading down, Heading up) {
        if (offset == reach.at()) {
            return today;
        }
        if (ties.snap(offset) == 0) {
            return origin;
        }
        // The way through the target's frame rounds twice, and could overstep a bound by a last place.
        return Math.max(
                today - mobility.bound(down, client), Math.min(today + mobility.bound(up, client), origin + offset));
    }
}
