package org.invloc.api;

/**
 * A place in the plane or on the globe.
 *
 * @param x the first coordinate, or the longitude in degrees
 * @param y the second coordinate, or the latitude in degrees
 */
public record Point(double x, double y) implements Site {
    /** Refuses coordinates that are not finite. That is a fault of the code that computed them, not bad input. */
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("The point (" + x + ", " + y + ") is not finite. Give two numbers.");
        }
    }

    @Override
    public Values coordinates() {
        return Values.of(x, y);
    }

    @Override
    public String toString() {
        return "(" + Numbers.brief(x, 10) + ", " + Numbers.brief(y, 10) + ")";
    }
}
