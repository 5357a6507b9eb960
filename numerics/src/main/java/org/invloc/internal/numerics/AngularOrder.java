package org.invloc.internal.numerics;

/** Orders directions by angle without trigonometry. Sort the keys with {@link IndexSort}. */
public final class AngularOrder {
    /** The difference between the keys of opposite directions. */
    public static final double HALF_TURN = 2;

    private AngularOrder() {}

    /**
     * Returns a key that grows with the angle, anticlockwise: 0 for east, 1 for north, 2 for west, 3 for south, and up
     * to 4. It grows by between a half and one for each radian. The zero vector counts as east.
     */
    public static double key(double x, double y) {
        double size = Math.abs(x) + Math.abs(y);
        if (size == 0) {
            return 0;
        }
        return y > 0 || (y == 0 && x > 0) ? 1 - x / size : 3 + x / size;
    }
}
