package org.invloc.internal.circle;

import org.invloc.internal.numerics.squares.Square;

/**
 * A quadratic that lies below Σ tᵢ·(dᵢ − R) throughout a square, where dᵢ is the distance to client i.
 *
 * <p>A step of at most r, with the parts a along the direction from the client and b across it, changes d by a plus
 * something between b²/2(d + r) and b²/2(d − r). The sign of t says which of the two to take.
 */
final class Minorant {
    private final double half;
    private final double reach;
    private final double radius;
    private final double tie;
    private double constant;
    private double slopeX;
    private double slopeY;
    private double bendXx;
    private double bendXy;
    private double bendYy;

    Minorant(Square square, double radius, double tie) {
        this.radius = radius;
        this.tie = tie;
        half = square.half();
        reach = square.reach();
    }

    /** Adds t·(d − R), given d − R and the direction from the client at the square's centre. */
    void add(double multiplier, double offset, double unitX, double unitY) {
        // Each distance is in doubt by a tie. A square that could win only by as much must not be kept for ever.
        constant += multiplier * offset + Math.abs(multiplier) * tie;
        double distance = radius + offset;
        if (multiplier < 0 && distance < 2 * reach) {
            constant += multiplier * reach;
            return;
        }
        double bend = multiplier / (distance + Math.copySign(reach, multiplier + 0.0));
        slopeX += multiplier * unitX;
        slopeY += multiplier * unitY;
        bendXx += bend * unitY * unitY;
        bendXy -= bend * unitX * unitY;
        bendYy += bend * unitX * unitX;
    }

    double slopeX() {
        return slopeX;
    }

    double slopeY() {
        return slopeY;
    }

    /** Returns the least value on the square, which is on a side or at the bottom of a bowl. */
    double least() {
        double least = Double.POSITIVE_INFINITY;
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign * half;
            least = Math.min(least, at(side, lowestOnSide(slopeY + bendXy * side, bendYy)));
            least = Math.min(least, at(lowestOnSide(slopeX + bendXy * side, bendXx), side));
        }
        if (bendYy > 0) {
            // With y at its best for each x, what is left is a parabola in x.
            double tilt = bendXy / bendYy;
            double x = lowestOnSide(slopeX - tilt * slopeY, bendXx - tilt * bendXy);
            least = Math.min(least, at(x, lowestOnSide(slopeY + bendXy * x, bendYy)));
        }
        return least;
    }

    private double lowestOnSide(double slope, double bend) {
        return Math.abs(slope) < bend * half ? -slope / bend : -Math.copySign(half, slope);
    }

    private double at(double x, double y) {
        return constant + (slopeX + bendXx * x / 2 + bendXy * y) * x + (slopeY + bendYy * y / 2) * y;
    }
}
