package org.invloc.internal.minisum.newton;

import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.internal.api.plane.PlaneVector;

/**
 * The sum and its derivatives at one place.
 *
 * @param x the first local coordinate
 * @param y the second
 * @param value the sum
 * @param slopeX the gradient; on a client, the least subgradient
 * @param slopeY its second component
 * @param kink the weight at the place itself if its distance is a round cone there, and otherwise zero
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
        double kink,
        Curvature curvature,
        int nearest,
        boolean onNearest) {

    double steepness() {
        return Math.hypot(slopeX, slopeY);
    }

    /** Returns the least point of the quadratic model, if it has one. */
    Optional<Point> newtonStep() {
        PlaneVector slope = new PlaneVector(slopeX, slopeY);
        PlaneVector step = kink > 0 && steepness() > 0
                ? curvature.stepOffCone(slope.times(1 + kink / steepness()), kink)
                : curvature.step(slope);
        double toX = x + step.x();
        double toY = y + step.y();
        return curvature.determinant() > 0 && Double.isFinite(toX + toY)
                ? Optional.of(new Point(toX, toY))
                : Optional.empty();
    }

    /** Returns the share of the other clients' pull that the weight at the place itself cannot hold back. */
    static double unresisted(double pull, double weightHere) {
        return pull <= weightHere ? 0 : 1 - weightHere / pull;
    }
}
