package org.invloc.internal.numerics.squares;

import java.util.List;

/**
 * A closed square with sides along the axes.
 *
 * @param sheet the plane that it lies in, for a domain made of several, such as the faces of a cube
 * @param x the first coordinate of the centre
 * @param y the second coordinate of the centre
 * @param half half the side
 */
public record Square(int sheet, double x, double y, double half) {
    /** Returns the distance from the centre to a corner. */
    public double reach() {
        return Math.sqrt(2) * half;
    }

    /** Returns the four squares of half the side that make it up. */
    public List<Square> quarters() {
        double step = half / 2;
        return List.of(
                new Square(sheet, x - step, y - step, step),
                new Square(sheet, x + step, y - step, step),
                new Square(sheet, x - step, y + step, step),
                new Square(sheet, x + step, y + step, step));
    }

    /** Tells whether its quarters' centres would still differ from its own. */
    boolean isDivisible() {
        return half > Math.ulp(Math.max(Math.abs(x), Math.abs(y))) && half > Double.MIN_NORMAL;
    }
}
