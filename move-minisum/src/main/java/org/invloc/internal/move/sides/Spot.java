package org.invloc.internal.move.sides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.invloc.api.spi.Ties;
import org.invloc.internal.move.frame.AxisReach;

/**
 * A place that is a client's cheapest on its sides of the lines through the target.
 *
 * @param x its offset from the target
 * @param y its offset from the target
 * @param cost what the client pays to get there
 * @param sides the open half-planes that it lies in: bits 0 and 1 for the first line, 2 and 3 for the second
 */
record Spot(double x, double y, double cost, int sides) {
    /** Two lines have four sides. */
    static final int SIDES = 4;

    /** Returns 1 if it lies on that side, and otherwise 0. */
    int on(int side) {
        return sides >> side & 1;
    }

    /** Returns the spots along one axis, as their x: where the client stands, and level with the target. */
    static List<Spot> alongAxis(AxisReach reach) {
        List<Spot> spots = new ArrayList<>();
        spots.add(new Spot(reach.at(), 0, 0, sidesOf(reach.at(), 0)));
        if (reach.reaches(0)) {
            spots.add(new Spot(0, 0, reach.cost(0), 0));
        }
        return undominated(spots);
    }

    /**
     * Returns the spots for the two diagonals. The cost is convex and piecewise linear, so in each of the nine closed
     * regions it is least where two of the diagonals, the bounds and the lines through the client cross.
     */
    static List<Spot> aroundDiagonals(AxisReach x, AxisReach y, double tie) {
        List<Spot> spots = new ArrayList<>();
        for (double atX : x.breakpoints()) {
            for (double atY : y.breakpoints()) {
                spots.add(nearest(x, y, atX, atY, tie));
            }
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            for (double atX : x.breakpoints()) {
                spots.add(nearest(x, y, atX, sign * atX, tie));
            }
            for (double atY : y.breakpoints()) {
                spots.add(nearest(x, y, sign * atY, atY, tie));
            }
        }
        spots.add(nearest(x, y, 0, 0, tie));
        return undominated(spots);
    }

    private static Spot nearest(AxisReach x, AxisReach y, double wantedX, double wantedY, double tie) {
        double atX = x.nearestTo(wantedX);
        double atY = y.nearestTo(wantedY);
        return new Spot(atX, atY, x.cost(atX) + y.cost(atY), sidesOf(atX + atY, tie) | sidesOf(atX - atY, tie) << 2);
    }

    private static int sidesOf(double offset, double tie) {
        return offset > tie ? 1 : offset < -tie ? 2 : 0;
    }

    private boolean liesWithin(Spot other) {
        return (sides & ~other.sides) == 0;
    }

    /**
     * Drops each spot that lies on all the sides of another and, but for rounding, costs no less. Today's place stays
     * first.
     */
    private static List<Spot> undominated(List<Spot> spots) {
        spots.sort(Comparator.comparingDouble(Spot::cost));
        List<Spot> kept = new ArrayList<>();
        for (Spot spot : spots) {
            if (kept.stream().noneMatch(cheaper -> cheaper.liesWithin(spot))) {
                kept.removeIf(
                        cheaper -> spot.liesWithin(cheaper) && spot.cost - cheaper.cost < Ties.rounding(cheaper.cost));
                kept.add(spot);
            }
        }
        return List.copyOf(kept);
    }
}
