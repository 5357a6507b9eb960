package org.invloc.internal.api.plane;

/**
 * An offset, a direction or a gradient in the plane. Unlike a point's, its coordinates need not be finite.
 *
 * @param x how far east
 * @param y how far north
 */
public record PlaneVector(double x, double y) {
    public static final PlaneVector ZERO = new PlaneVector(0, 0);

    /** Returns this plus a multiple of the other. */
    public PlaneVector plus(double factor, PlaneVector other) {
        return new PlaneVector(x + factor * other.x, y + factor * other.y);
    }

    /** Returns a multiple of this. */
    public PlaneVector times(double factor) {
        return new PlaneVector(factor * x, factor * y);
    }

    /** Returns the scalar product. */
    public double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    /** Returns a number that is positive if the other lies to the left of this one. */
    public double cross(PlaneVector other) {
        return x * other.y - y * other.x;
    }

    /** Returns this, turned anticlockwise by a right angle. */
    public PlaneVector turnedLeft() {
        return new PlaneVector(-y, x);
    }

    /** Returns the unit vector that points so many radians anticlockwise from this. */
    public PlaneVector unitTurnedBy(double angle) {
        double turn = Math.atan2(y, x) + angle;
        return new PlaneVector(Math.cos(turn), Math.sin(turn));
    }

    /** Returns an angle from 0 to π, which is 0 if either has no length. */
    public double angleTo(PlaneVector other) {
        return Math.atan2(Math.abs(cross(other)), dot(other) + 0.0);
    }

    /** Returns the Euclidean length. The slow {@link Math#hypot} is needed only where its square is out of range. */
    public double length() {
        double square = dot(this);
        return square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE ? Math.sqrt(square) : Math.hypot(x, y);
    }

    /** Returns the Euclidean length of the difference. */
    public double distanceTo(PlaneVector other) {
        return plus(-1, other).length();
    }

    /** Returns this with a Euclidean length of one. */
    public PlaneVector unit() {
        double length = length();
        return new PlaneVector(x / length, y / length);
    }

    /** Tells whether both coordinates are zero, of either sign. */
    public boolean isZero() {
        return x == 0 && y == 0;
    }
}
