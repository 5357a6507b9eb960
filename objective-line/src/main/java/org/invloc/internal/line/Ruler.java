package org.invloc.internal.line;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.rounding.DecimalRecovery;

/**
 * Measures distances from one line, such that a client on it in the decimals typed is at exactly zero.
 *
 * <p>If the line's two points are close together, their rounding tilts it, and a far client is off by many times that
 * rounding. So the direction is taken from the decimals themselves, which doubles of up to 15 digits give back. Longer
 * numbers were computed rather than typed; for them the tie grows with the leverage instead, up to a limit.
 */
final class Ruler {
    private static final double MOST_LEVERAGE = 1024;

    private final Point anchor;
    private final double alongX;
    private final double alongY;
    private final double span;
    private final double tie;
    private final boolean typed;

    Ruler(Line line, Clients clients) {
        anchor = line.first();
        double[] ends = line.coordinates().toArray();
        typed = Arrays.stream(ends).allMatch(DecimalRecovery::isShort);
        double dx = typed ? DecimalRecovery.difference(ends[0], ends[2]) : ends[2] - ends[0];
        double dy = typed ? DecimalRecovery.difference(ends[1], ends[3]) : ends[3] - ends[1];
        span = Math.hypot(dx, dy);
        alongX = dx / span;
        alongY = dy / span;
        tie = Ties.of(clients, line).length() + Ties.rounding(clients.box().extent());
    }

    /** Returns the distance, negative to the right of the line. */
    double offset(double x, double y) {
        double dx = x - anchor.x();
        double dy = y - anchor.y();
        double offset = alongX * dy - alongY * dx;
        double leverage = typed ? 1 : Math.min(MOST_LEVERAGE, 1 + Math.abs(alongX * dx + alongY * dy) / span);
        return Math.abs(offset) <= tie * leverage ? 0 : offset;
    }
}
