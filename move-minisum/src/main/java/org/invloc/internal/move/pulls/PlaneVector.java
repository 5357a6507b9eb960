package org.invloc.internal.move.pulls;

/** A vector in the plane: an offset, a direction or a pull. */
record PlaneVector(double x, double y) {
    static final PlaneVector ZERO = new PlaneVector(0, 0);

    PlaneVector plus(double factor, PlaneVector other) {
        return new PlaneVector(x + factor * other.x, y + factor * other.y);
    }

    PlaneVector times(double factor) {
        return new PlaneVector(factor * x, factor * y);
    }

    double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    /** Returns a number that is positive if the other lies to the left of this one. */
    double cross(PlaneVector other) {
        return x * other.y - y * other.x;
    }

    PlaneVector turnedLeft() {
        return new PlaneVector(-y, x);
    }

    double length() {
        return Math.sqrt(x * x + y * y);
    }

    double distanceTo(PlaneVector other) {
        return plus(-1, other).length();
    }

    /** Returns this with a Euclidean length of one. */
    PlaneVector unit() {
        PlaneVector scaled = times(1 / Math.max(Math.abs(x), Math.abs(y)));
        return scaled.times(1 / scaled.length());
    }

    boolean isZero() {
        return x == 0 && y == 0;
    }
}
