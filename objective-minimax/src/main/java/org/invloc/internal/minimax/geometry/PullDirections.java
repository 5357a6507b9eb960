package org.invloc.internal.minimax.geometry;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.AngularOrder;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;

/**
 * The directions in which each client pulls the target: those of its distance's negative subgradients.
 *
 * <p>Clients block every direction exactly when their pulls fit no open half-plane. A pull is an arc, which is wide at a
 * kink of the distance, and otherwise only as wide as the {@linkplain Ties rounding of the coordinates} leaves it in
 * doubt. That is how clients that are opposite in the decimals typed stay opposite.
 */
public final class PullDirections {
    private final double[] from;
    private final double[] span;

    private PullDirections(int size) {
        from = new double[size];
        span = new double[size];
        Arrays.fill(from, Double.NaN);
    }

    static PullDirections of(Problem problem, Point target) {
        PullDirections pulls = new PullDirections(problem.clients().size());
        double exponent = problem.setup().metric().exponent().orElse(Double.NaN);
        if (WeightedDistances.isOnSphere(problem.setup())) {
            pulls.followBearings(problem.clients(), target);
        } else if (exponent > 1 && Double.isFinite(exponent)) {
            pulls.followOffsets(problem.clients(), target);
        } else {
            new SlopePulls(problem, target).addTo(pulls);
        }
        return pulls;
    }

    /** Tells whether the client pulls at all. One at the antipode does not, since every step comes nearer to it. */
    public boolean has(int client) {
        return !Double.isNaN(from[client]);
    }

    public DirectionArc get(int client) {
        return new DirectionArc(from[client], span[client]);
    }

    /** Widens the client's pull to hold the arc. */
    void add(int client, DirectionArc arc) {
        DirectionArc wider = has(client) ? get(client).with(arc) : arc;
        from[client] = wider.from();
        span[client] = Math.min(wider.span(), DirectionArc.HALF_TURN);
    }

    /**
     * Under a smooth Lp norm the gradients fit a half-plane exactly when the offsets do, and for a large p only the
     * offsets can be told apart.
     */
    private void followOffsets(Clients clients, Point target) {
        double tie = Ties.of(clients, target).length();
        for (int i = 0; i < from.length; i++) {
            add(i, toward(clients.x(i) - target.x(), clients.y(i) - target.y(), tie));
        }
    }

    private void followBearings(Clients clients, Point target) {
        Vector3 up = Vector3.at(target);
        Vector3 east = Vector3.eastAt(target);
        Vector3 north = Vector3.northAt(target);
        for (int i = 0; i < from.length; i++) {
            Vector3 place = Vector3.at(clients.x(i), clients.y(i));
            DirectionArc bearing = toward(place.dot(east), place.dot(north), Globe.TIE);
            if (!bearing.surrounds() || place.dot(up) > 0) {
                add(i, bearing);
            }
        }
    }

    /** Two such arcs are opposite when {@link Ties#inLine} says that their offsets are. */
    private static DirectionArc toward(double x, double y, double tie) {
        return DirectionArc.around(AngularOrder.key(x, y), tie / (Math.abs(x) + Math.abs(y)));
    }
}
