package org.invloc.api;

/**
 * The straight line, endless both ways, through two different points.
 *
 * @param first one point on the line
 * @param second another
 */
public record Line(Point first, Point second) implements Site {
    /** Refuses equal points, which define no line. */
    public Line {
        if (first.x() == second.x() && first.y() == second.y()) {
            throw new InvalidInputException("A line needs two different points, but both are " + first + ".");
        }
    }

    @Override
    public Values coordinates() {
        return Values.of(first.x(), first.y(), second.x(), second.y());
    }

    @Override
    public String toString() {
        return "the line through " + first + " and " + second;
    }
}
