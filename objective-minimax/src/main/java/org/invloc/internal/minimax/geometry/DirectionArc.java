package org.invloc.internal.minimax.geometry;

import org.invloc.internal.api.Compass;
import org.invloc.internal.numerics.AngularOrder;

/**
 * The directions from one {@link AngularOrder} key anticlockwise to another, both included.
 *
 * <p>Keys lie on a grid on which sums and differences are exact, so no two tests of arcs can contradict each other.
 *
 * @param from the first direction, below a full turn
 * @param span how far the last is ahead of it
 */
public record DirectionArc(double from, double span) {
    static final double HALF_TURN = AngularOrder.HALF_TURN;
    static final double QUARTER_TURN = HALF_TURN / 2;
    static final double FULL_TURN = 2 * HALF_TURN;

    private static final double GRID = Math.ulp(2 * FULL_TURN);

    /** Returns the directions within a margin of a key, and a little more for the key's own rounding. */
    static DirectionArc around(double key, double margin) {
        double reach = onGrid(Math.min(margin, QUARTER_TURN)) + 2 * GRID;
        return new DirectionArc(wrap(onGrid(key) - reach), 2 * reach);
    }

    /** Brings a key that is at most one turn out back into the first turn. */
    static double wrap(double key) {
        return key < 0 ? key + FULL_TURN : key >= FULL_TURN ? key - FULL_TURN : key;
    }

    private static double onGrid(double key) {
        return Math.floor(key / GRID) * GRID;
    }

    /** Tells whether it fits no open half-plane, so that pulls along it block every direction. */
    boolean surrounds() {
        return span >= HALF_TURN;
    }

    /** Returns the shortest arc that holds both. */
    DirectionArc with(DirectionArc other) {
        double spanFromThis = Math.max(span, wrap(other.from - from) + other.span);
        double spanFromOther = Math.max(other.span, wrap(from - other.from) + span);
        return spanFromThis <= spanFromOther
                ? new DirectionArc(from, spanFromThis)
                : new DirectionArc(other.from, spanFromOther);
    }

    /** Returns the last direction. */
    public double to() {
        return wrap(from + span);
    }

    /** Tells whether it lies in the half turn that ends with the given direction, and starts just after its opposite. */
    public boolean liesInHalfEndingAt(double end) {
        return wrap(end - to()) + span < HALF_TURN;
    }

    /** Returns the end of the half turn that has this arc in its middle. */
    public double endOfHalfAround() {
        return wrap(to() + onGrid((HALF_TURN - span) / 2));
    }

    /** Names the nearest point of the compass. */
    String wind() {
        return Compass.wind((from + span / 2) / FULL_TURN);
    }
}
