package org.invloc.internal.numerics.sphere;

import org.invloc.api.Clients;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.plane.AzimuthalPlane;

/** The clients of a geographic problem as unit vectors. */
public final class Globe {
    /** The Earth's mean radius in kilometres. */
    public static final double RADIUS = AzimuthalPlane.EARTH_RADIUS;

    /** The greatest angle, in radians, that is a tie: the rounding of a longitude. */
    public static final double TIE = Math.toRadians(Ties.rounding(180));

    /** Distances that keep their clients' unit vectors. */
    public interface Holder {
        Globe globe();
    }

    private final double[] x;
    private final double[] y;
    private final double[] z;

    public Globe(Clients clients) {
        x = new double[clients.size()];
        y = new double[clients.size()];
        z = new double[clients.size()];
        Chunks.run(x.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                Vector3 place = Vector3.at(clients.x(i), clients.y(i));
                x[i] = place.x();
                y[i] = place.y();
                z[i] = place.z();
            }
        });
    }

    /** Shares the vectors of the problem's distances if it can, so that a map takes no sines for each of its cells. */
    public static Globe of(Problem problem) {
        return problem.distances() instanceof Holder holder ? holder.globe() : new Globe(problem.clients());
    }

    public int size() {
        return x.length;
    }

    public Vector3 at(int client) {
        return new Vector3(x[client], y[client], z[client]);
    }
}
