package org.invloc.internal.minisum.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.invloc.api.Point;
import org.invloc.internal.numerics.sphere.Arc;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.Square;

/**
 * The whole globe, as the faces of a cube, under the great-circle distance.
 *
 * <p>A square's corners are projected from the Earth's centre onto the plane that touches it at the square's centre.
 * That only lengthens the way to each place, so the four enclose every offset. Along a geodesic of length ρ, a distance θ
 * stays above its tangent up to 90°, and beyond that sags below it by at most ½·ρ²·abs(cot(θ + ρ)).
 *
 * @param globe the clients
 */
public record GlobeDomain(Globe globe) implements SiteDomain {
    @Override
    public List<Square> roots() {
        return Cube.faces();
    }

    @Override
    public Predicate<Square> convexFrom(Point place, double farthest) {
        Vector3 start = Vector3.at(place);
        double reach = Math.PI / 2 - farthest / Globe.RADIUS;
        return square -> start.angleTo(Cube.centreOf(square)) + square.reach() <= reach;
    }

    @Override
    public Optional<Patch> patchOf(Square square) {
        return Optional.of(new Tile(globe, square));
    }

    @Override
    public Point step(Point from, double east, double north) {
        return Vector3.at(from)
                .plus(east / Globe.RADIUS, Vector3.eastAt(from))
                .plus(north / Globe.RADIUS, Vector3.northAt(from))
                .toPlace();
    }

    private static final class Tile implements Patch {
        private final Globe globe;
        private final Point centre;
        private final Vector3 up;
        private final Vector3 east;
        private final Vector3 north;
        private final List<Point> corners;
        private final double radius;
        private final double cosRadius;
        private final double sinRadius;

        Tile(Globe globe, Square square) {
            this.globe = globe;
            centre = Cube.centreOf(square).toPlace();
            up = Vector3.at(centre);
            east = Vector3.eastAt(centre);
            north = Vector3.northAt(centre);
            List<Vector3> places = Cube.cornersOf(square);
            corners = places.stream().map(this::projected).toList();
            radius = places.stream().mapToDouble(up::angleTo).max().orElseThrow();
            cosRadius = Math.cos(radius);
            sinRadius = Math.sin(radius);
        }

        private Point projected(Vector3 place) {
            double scale = Globe.RADIUS / place.dot(up);
            return new Point(scale * place.dot(east), scale * place.dot(north));
        }

        @Override
        public Point centre() {
            return centre;
        }

        @Override
        public List<Point> corners() {
            return corners;
        }

        @Override
        public void measure(int client, Minorant into) {
            Vector3 place = globe.at(client);
            double toEast = place.dot(east);
            double toNorth = place.dot(north);
            double cosine = place.dot(up);
            double sine = Math.sqrt(toEast * toEast + toNorth * toNorth);
            double distance = Globe.RADIUS * Arc.of(sine, cosine);
            double farSine = sine * cosRadius + cosine * sinRadius;
            double bend = radius / 2 * Math.max(0, sine * sinRadius - cosine * cosRadius);
            if (bend >= farSine || sine <= Globe.TIE) {
                // On the client or near its antipode, it is better to know only that no slope is above one.
                into.set(distance, Math.min(distance, Globe.RADIUS * radius), 0, 0);
            } else {
                into.set(distance, Globe.RADIUS * radius * bend / farSine, -toEast / sine, -toNorth / sine);
            }
        }
    }
}
