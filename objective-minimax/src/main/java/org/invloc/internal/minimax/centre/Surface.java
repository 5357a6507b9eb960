package org.invloc.internal.minimax.centre;

import org.invloc.api.Point;
import org.invloc.internal.numerics.sphere.Vector3;

/** The Euclidean plane or the unit sphere, whose triangles obey the same formulas with different sines. */
sealed interface Surface {
    Vector3 embed(Point place);

    Point place(Vector3 position);

    double distance(Vector3 one, Vector3 other);

    /** Returns the greatest distance that there is. */
    double diameter();

    double sine(double length);

    /** Returns the normal of the surface. */
    Vector3 up(Vector3 position);

    /** Returns some unit tangent. */
    Vector3 east(Vector3 position);

    /** Returns where one gets by going a length along a unit tangent. */
    Vector3 go(Vector3 from, Vector3 heading, double length);

    /** Returns the unit tangent toward another position, or any if all lead there equally. */
    default Vector3 heading(Vector3 from, Vector3 to) {
        Vector3 tangent = up(from).cross(to.plus(-1, from)).cross(up(from));
        return tangent.length() == 0 ? east(from) : tangent.unit();
    }

    /**
     * The plane.
     *
     * @param origin a place near the clients, so that large coordinates cost no digits
     */
    record Plane(Point origin) implements Surface {
        @Override
        public Vector3 embed(Point place) {
            return new Vector3(place.x() - origin.x(), place.y() - origin.y(), 0);
        }

        @Override
        public Point place(Vector3 position) {
            return new Point(origin.x() + position.x(), origin.y() + position.y());
        }

        @Override
        public double distance(Vector3 one, Vector3 other) {
            return one.plus(-1, other).length();
        }

        @Override
        public double diameter() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double sine(double length) {
            return length;
        }

        @Override
        public Vector3 up(Vector3 position) {
            return new Vector3(0, 0, 1);
        }

        @Override
        public Vector3 east(Vector3 position) {
            return new Vector3(1, 0, 0);
        }

        @Override
        public Vector3 go(Vector3 from, Vector3 heading, double length) {
            return from.plus(length, heading);
        }
    }

    /** The unit sphere. */
    record Sphere() implements Surface {
        @Override
        public Vector3 embed(Point place) {
            return Vector3.at(place);
        }

        @Override
        public Point place(Vector3 position) {
            return position.toPlace();
        }

        @Override
        public double distance(Vector3 one, Vector3 other) {
            return one.angleTo(other);
        }

        @Override
        public double diameter() {
            return Math.PI;
        }

        @Override
        public double sine(double length) {
            return Math.sin(length);
        }

        @Override
        public Vector3 up(Vector3 position) {
            return position;
        }

        @Override
        public Vector3 east(Vector3 position) {
            return Vector3.eastAt(position.toPlace());
        }

        @Override
        public Vector3 go(Vector3 from, Vector3 heading, double length) {
            return from.plus(Math.cos(length) - 1, from).plus(Math.sin(length), heading);
        }
    }
}
