package org.invloc.internal.numerics.sphere;

import static org.invloc.internal.api.plane.AzimuthalPlane.cosDegrees;
import static org.invloc.internal.api.plane.AzimuthalPlane.sinDegrees;

import org.invloc.api.Point;

/** A vector in space. Places on the globe are unit vectors, which have no trouble at the poles or the antimeridian. */
public record Vector3(double x, double y, double z) {
    /** Returns the unit vector of a place given in degrees. */
    public static Vector3 at(double longitude, double latitude) {
        double cosLatitude = cosDegrees(latitude);
        return new Vector3(
                cosLatitude * cosDegrees(longitude), cosLatitude * sinDegrees(longitude), sinDegrees(latitude));
    }

    public static Vector3 at(Point place) {
        return at(place.x(), place.y());
    }

    /** Returns the unit vector that points east at a place. At a pole the place's longitude settles it. */
    public static Vector3 eastAt(Point place) {
        return new Vector3(-sinDegrees(place.x()), cosDegrees(place.x()), 0);
    }

    public static Vector3 northAt(Point place) {
        return at(place).cross(eastAt(place));
    }

    /** Returns the longitude and latitude that this vector points at. */
    public Point toPlace() {
        return new Point(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns this + factor · other. */
    public Vector3 plus(double factor, Vector3 other) {
        return new Vector3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        double length = length();
        return new Vector3(x / length, y / length, z / length);
    }

    /** Returns the angle in radians, accurate also when it is near zero or π. */
    public double angleTo(Vector3 other) {
        return Arc.of(cross(other).length(), dot(other));
    }
}
