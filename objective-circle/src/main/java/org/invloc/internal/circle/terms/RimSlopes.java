package org.invloc.internal.circle.terms;

import java.util.stream.Stream;
import org.invloc.api.Values;
import org.invloc.api.spi.Slopes;

/** The slopes of the distances to a rim. A term has a valley where its client is on the rim, and a peak at the centre. */
public final class RimSlopes implements Slopes {
    private final RimFrame frame;

    public RimSlopes(RimFrame frame) {
        this.frame = frame;
    }

    @Override
    public double along(int client, double vx, double vy) {
        double distance = frame.distance(client);
        if (distance == 0) {
            return frame.isOnRim(client) ? Math.hypot(vx, vy) : -Math.hypot(vx, vy);
        }
        double outwards = (frame.dx(client) * vx + frame.dy(client) * vy) / distance;
        return frame.isOnRim(client) ? Math.abs(outwards) : frame.side(client) * outwards;
    }

    /** Returns every term's slope both ways along the valley of a client on the rim. */
    public Stream<Values> alongValley(int onRim) {
        return bothWays(-frame.dy(onRim) / frame.radius(), frame.dx(onRim) / frame.radius());
    }

    /** Returns every term's slope towards a client on the rim, and away from it. */
    public Stream<Values> acrossValley(int onRim) {
        return bothWays(frame.dx(onRim) / frame.radius(), frame.dy(onRim) / frame.radius());
    }

    private Stream<Values> bothWays(double vx, double vy) {
        return Stream.of(allAlong(vx, vy), allAlong(-vx, -vy));
    }

    /** A client that is square to the direction in the decimals typed gets exactly zero. */
    private Values allAlong(double vx, double vy) {
        double radius = frame.radius();
        return Values.generate(frame.size(), i -> {
            boolean square =
                    frame.distance(i) > 0 && frame.ties().inLine(frame.dx(i), frame.dy(i), -vy * radius, vx * radius);
            return square ? 0 : along(i, vx, vy);
        });
    }
}
