package org.invloc.internal.minisum.newton;

import java.util.Optional;
import org.invloc.api.Point;

/**
 * The sum and its derivatives at one place.
 *
 * @param x the first local coordinate
 * @param y the second
 * @param value the sum
 * @param slopeX the gradient; on a client, the least subgradient
 * @param slopeY its second component
 * @param curvature the second derivatives of the smooth terms
 * @param nearest the client with the most weight for its distance, on which a minimum may sit; -1 if there is none
 * @param onNearest whether the place is that client's
 */
public record Probe(
        double x,
        double y,
        double value,
        double slopeX,
        double slopeY,
        Curvature curvature,
        int nearest,
        boolean onNearest) {

    /** A symmetric Hessian. */
    public record Curvature(double xx, double xy, double yy) {}

    double steepness() {
        return Math.hypot(slopeX, slopeY);
    }

    /** Returns the least point of the quadratic model, if it has one. */
    Optional<Point> newtonStep() {
        double determinant = curvature.xx() * curvature.yy() - curvature.xy() * curvature.xy();
        double toX = x - (curvature.yy() * slopeX - curvature.xy() * slopeY) / determinant;
        double toY = y - (curvature.xx() * slopeY - curvature.xy() * slopeX) / determinant;
        return determinant > 0 && Double.isFinite(toX + toY) ? Optional.of(new Point(toX, toY)) : Optional.empty();
    }

    /** Returns the share of the other clients' pull that the weight at the place itself cannot hold back. */
    static double unresisted(double pull, double weightHere) {
        return pull <= weightHere ? 0 : 1 - weightHere / pull;
    }
}
