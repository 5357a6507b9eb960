package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.Numbers;

/** A way to move from the target, of any length but zero. */
record Direction(double x, double y) {
    private static final List<String> WINDS =
            List.of("east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east");

    Direction turnedLeft() {
        return new Direction(-y, x);
    }

    double dot(Direction other) {
        return x * other.x + y * other.y;
    }

    String describe() {
        int wind = Math.floorMod(Math.round(Math.atan2(y, x) / (Math.PI / 4)), WINDS.size());
        double length = Math.hypot(x, y);
        return "to the " + WINDS.get(wind) + ", in the direction (" + component(x / length) + ", "
                + component(y / length) + "),";
    }

    private static String component(double value) {
        return Numbers.brief(Math.rint(value * 1e4) / 1e4);
    }
}
