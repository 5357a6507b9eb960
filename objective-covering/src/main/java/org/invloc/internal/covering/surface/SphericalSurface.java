package org.invloc.internal.covering.surface;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.internal.api.plane.AzimuthalPlane;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.Square;

/** The globe, in kilometres. Its squares lie on the faces of a cube, which has no pole and no antimeridian. */
final class SphericalSurface implements DiscSurface {
    private static final int CENTRING_PASSES = 4;

    private final Problem problem;
    private final Globe globe;

    SphericalSurface(Problem problem) {
        this.problem = problem;
        globe = Globe.of(problem);
    }

    @Override
    public double tie() {
        return Globe.RADIUS * Globe.TIE;
    }

    @Override
    public List<Square> squares() {
        return Cube.faces();
    }

    @Override
    public Point centreOf(Square square) {
        return Cube.centreOf(square).toPlace();
    }

    /** The projection onto the sphere shrinks a length by at least its distance from the cube's centre. */
    @Override
    public double halfSideOf(Square square) {
        double x = Math.max(0, Math.abs(square.x()) - square.half());
        double y = Math.max(0, Math.abs(square.y()) - square.half());
        return Globe.RADIUS * square.half() / Math.sqrt(1 + x * x + y * y);
    }

    /** The squared tangent of half the angle. A cosine would lose its digits near the site, a chord at its antipode. */
    @Override
    public double remoteness(double distance) {
        double tangent = Math.tan(distance / (2 * Globe.RADIUS));
        return distance >= AzimuthalPlane.RIM ? Double.POSITIVE_INFINITY : Math.copySign(tangent * tangent, distance);
    }

    @Override
    public IntToDoubleFunction remotenessFrom(Point site) {
        Vector3 up = Vector3.at(site);
        return client -> {
            Vector3 place = globe.at(client);
            Vector3 fromSite = place.plus(-1, up);
            Vector3 fromAntipode = place.plus(1, up);
            return fromSite.dot(fromSite) / fromAntipode.dot(fromAntipode);
        };
    }

    @Override
    public double chord(double arc) {
        return 2 * Globe.RADIUS * Math.sin(arc / (2 * Globe.RADIUS));
    }

    @Override
    public Chart chartAt(Point middle) {
        AzimuthalPlane plane = new AzimuthalPlane(middle);
        return new Chart() {
            @Override
            public Point offset(Point place) {
                return plane.offset(place);
            }

            @Override
            public Point place(double dx, double dy) {
                return plane.place(dx, dy);
            }
        };
    }

    /** A chart only stretches distances, so each pass brings the farthest client nearer, and the next stretches less. */
    @Override
    public Point middleOf(int[] members, Point covering) {
        Point middle = covering;
        for (int pass = 0; pass < CENTRING_PASSES; pass++) {
            middle = new EnclosingCircle(problem, members, chartAt(middle), tie()).centre();
        }
        return middle;
    }
}
