package org.invloc.api.spi;

import org.invloc.api.Numbers;
import org.invloc.internal.api.Compass;

/** A way to move from the target, of any length. */
record Direction(double x, double y) {

    Direction turnedLeft() {
        return new Direction(-y, x);
    }

    /** Returns the unit direction that is turned anticlockwise by an angle. */
    Direction turned(double angle) {
        double turn = Math.atan2(y, x) + angle;
        return new Direction(Math.cos(turn), Math.sin(turn));
    }

    /** Returns an angle from 0 to π, which is 0 if either has no length. */
    double angleTo(Direction other) {
        return Math.atan2(Math.abs(turnedLeft().dot(other)), dot(other) + 0.0);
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
