package org.invloc.internal.circle;

import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Ties;

/** The slopes of the distances to a rim. A term has a valley where its client is on the rim, and a peak at the centre. */
final class RimSlopes implements Slopes {
    private final Clients clients;
    private final Point centre;
    private final double radius;
    private final double tie;
    private final Ties ties;

    RimSlopes(Clients clients, Point centre, double radius, double tie) {
        this.clients = clients;
        this.centre = centre;
        this.radius = radius;
        this.tie = tie;
        ties = Ties.of(clients, centre);
    }

    @Override
    public double along(int client, double vx, double vy) {
        double distance = distance(client);
        if (distance == 0) {
            return isOnRim(client) ? Math.hypot(vx, vy) : -Math.hypot(vx, vy);
        }
        double outwards = (dx(client) * vx + dy(client) * vy) / distance;
        if (isOnRim(client)) {
            return Math.abs(outwards);
        }
        return distance > radius ? outwards : -outwards;
    }

    /** Returns every term's slope both ways along the valley of a client on the rim. */
    Stream<Values> alongValley(int onRim) {
        return bothWays(-dy(onRim) / radius, dx(onRim) / radius);
    }

    /** Returns every term's slope towards a client on the rim, and away from it. */
    Stream<Values> acrossValley(int onRim) {
        return bothWays(dx(onRim) / radius, dy(onRim) / radius);
    }

    private Stream<Values> bothWays(double vx, double vy) {
        return Stream.of(allAlong(vx, vy), allAlong(-vx, -vy));
    }

    /** A client that is square to the direction in the decimals typed gets exactly zero. */
    private Values allAlong(double vx, double vy) {
        return Values.generate(clients.size(), i -> {
            boolean square = !isAtCentre(i) && ties.inLine(dx(i), dy(i), -vy * radius, vx * radius);
            return square ? 0 : along(i, vx, vy);
        });
    }

    boolean isOnRim(int client) {
        return Math.abs(distance(client) - radius) <= tie;
    }

    boolean isAtCentre(int client) {
        return distance(client) == 0;
    }

    private double distance(int client) {
        double dx = dx(client);
        double dy = dy(client);
        return Math.sqrt(dx * dx + dy * dy);
    }

    private double dx(int client) {
        return ties.snap(centre.x() - clients.x(client));
    }

    private double dy(int client) {
        return ties.snap(centre.y() - clients.y(client));
    }
}
