package org.invloc.internal.circle.search;

import org.invloc.internal.numerics.squares.Square;

/**
 * A quadratic that lies below Σ tᵢ·(dᵢ − R) throughout a square, where dᵢ is the distance to client i. It is expanded
 * about any place in the square, its anchor.
 *
 * <p>A step of at most r, with the parts a along the direction from the client and b across it, changes d by a plus
 * something between b²/2(d + r) and b²/2(d − r). The sign of t says which of the two to take.
 */
final class Minorant {
    /** A step from the anchor, and the quadratic's value there. */
    record Lowest(double x, double y, double value) {}

    private final double west;
    private final double east;
    private final double south;
    private final double north;
    private final double reach;
    private final double radius;
    private double constant;
    private double slopeX;
    private double slopeY;
    private double bendXx;
    private double bendXy;
    private double bendYy;

    Minorant(Square square, double anchorX, double anchorY, double radius) {
        this.radius = radius;
        west = square.x() - anchorX - square.half();
        east = square.x() - anchorX + square.half();
        south = square.y() - anchorY - square.half();
        north = square.y() - anchorY + square.half();
        reach = Math.hypot(Math.max(-west, east), Math.max(-south, north));
    }

    /** Returns the distance from the anchor to the farthest corner. */
    double reach() {
        return reach;
    }

    void addLinear(double value, double alongX, double alongY) {
        constant += value;
        slopeX += alongX;
        slopeY += alongY;
    }

    /**
     * Adds t·(d − R), given d − R and the direction from the client at the anchor.
     *
     * @param counted the part of t whose value and gradient the caller accounts for
     */
    void add(double multiplier, double counted, double offset, double unitX, double unitY) {
        double distance = radius + offset;
        double rest = multiplier - counted;
        if (multiplier < 0 && distance < 2 * reach) {
            // So near the client's peak, it is better to know only that a distance has slope one.
            addLinear(rest * offset + multiplier * reach, -counted * unitX, -counted * unitY);
            return;
        }
        addLinear(rest * offset, rest * unitX, rest * unitY);
        double bend = multiplier / (distance + Math.copySign(reach, multiplier + 0.0));
        bendXx += bend * unitY * unitY;
        bendXy -= bend * unitX * unitY;
        bendYy += bend * unitX * unitX;
    }

    /** Raises the bound by a distance's rounding, so that a square which could win only by as much is not kept. */
    void allowForTie(double multiplier, double tie) {
        constant += Math.abs(multiplier) * tie;
    }

    double slopeX() {
        return slopeX;
    }

    double slopeY() {
        return slopeY;
    }

    /** Returns the least value on the square, which is on a side or at the bottom of a bowl. */
    Lowest lowest() {
        Lowest lowest = lower(lower(bestAtX(west), bestAtX(east)), lower(bestAtY(south), bestAtY(north)));
        if (bendYy > 0) {
            // With y at its best for each x, what is left is a parabola in x.
            double tilt = bendXy / bendYy;
            lowest = lower(lowest, bestAtX(lowestBetween(west, east, slopeX - tilt * slopeY, bendXx - tilt * bendXy)));
        }
        return lowest;
    }

    private Lowest bestAtX(double x) {
        return at(x, lowestBetween(south, north, slopeY + bendXy * x, bendYy));
    }

    private Lowest bestAtY(double y) {
        return at(lowestBetween(west, east, slopeX + bendXy * y, bendXx), y);
    }

    private static Lowest lower(Lowest one, Lowest other) {
        return other.value() < one.value() ? other : one;
    }

    private static double lowestBetween(double from, double to, double slope, double bend) {
        if (bend > 0) {
            return Math.max(from, Math.min(to, -slope / bend));
        }
        return slope + bend * (from + to) / 2 > 0 ? from : to;
    }

    private Lowest at(double x, double y) {
        return new Lowest(x, y, constant + (slopeX + bendXx * x / 2 + bendXy * y) * x + (slopeY + bendYy * y / 2) * y);
    }
}
