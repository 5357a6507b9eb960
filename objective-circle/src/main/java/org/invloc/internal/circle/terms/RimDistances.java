package org.invloc.internal.circle.terms;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** The terms of the circle objective: each client's distance to the rim, which is exactly zero for a tie. */
public final class RimDistances implements Terms<Point> {
    public static final Parameter RADIUS = Parameter.required("radius", "the radius of the circle");

    private final Clients clients;
    private final Terms<Point> toCentre;
    private final double radius;
    private final double tie;

    public RimDistances(Problem problem) {
        clients = problem.clients();
        toCentre = problem.distances();
        radius = problem.setup().parameters().positive(RADIUS);
        double localTie = Ties.rounding(clients.box().extent() + radius);
        // Whoever the search finds on the rim must still be on it once the centre is rounded to true coordinates.
        tie = 2 * localTie + Ties.rounding(clients.box().magnitude() + radius);
    }

    double radius() {
        return radius;
    }

    /** Returns the greatest distance that counts as zero. */
    public double tie() {
        return tie;
    }

    @Override
    public double value(int client, Point site) {
        double distance = Math.abs(toCentre.value(client, site) - radius);
        return distance <= tie ? 0 : distance;
    }

    @Override
    public double resolution(Ties ties) {
        return Math.max(tie, ties.length());
    }

    @Override
    public Optional<Slopes> slopesAt(Point site) {
        return Optional.of(new RimSlopes(RimFrame.atTarget(clients, this, site)));
    }

    /** Returns the most that ties can put into the difference of two scores. */
    public double doubt(Values weights) {
        return 2 * tie * weights.sum();
    }
}
