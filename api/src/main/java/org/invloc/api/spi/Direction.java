package org.invloc.api.spi;

import org.invloc.api.Numbers;
import org.invloc.internal.api.Compass;

/** A way to move from the target, of any length but zero. */
record Direction(double x, double y) {

    Direction turnedLeft() {
        return new Direction(-y, x);
    }

    double dot(Direction other) {
        return x * other.x + y * other.y;
    }

    String describe() {
        String wind = Compass.wind(Math.atan2(y, x) / (2 * Math.PI));
        double length = Math.hypot(x, y);
        return "to the " + wind + ", in the direction (" + component(x / length) + ", " + component(y / length) + "),";
    }

    private static String component(double value) {
        return Numbers.brief(Math.rint(value * 1e4) / 1e4);
    }
}
