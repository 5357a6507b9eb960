package org.invloc.internal.covering;

import org.invloc.api.Box;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.internal.api.plane.AzimuthalPlane;
import org.invloc.internal.covering.terms.WidenedRadii;

/** Refuses a radius so large that any target would be optimal already, as after a wrong unit. */
final class UsefulRadii {
    private UsefulRadii() {}

    static void require(Problem problem) {
        double radius = problem.setup().parameters().positive(WidenedRadii.RADIUS);
        if (problem.clients().isGeographic()) {
            refuseAbove(AzimuthalPlane.RIM, radius, "on the globe", "in kilometres");
        } else {
            Box box = problem.clients().box();
            double across = problem.setup().metric().between(new Point(box.minX(), box.minY()), box.maxX(), box.maxY());
            refuseAbove(across, radius, "among the clients", "in the unit of the coordinates");
        }
    }

    private static void refuseAbove(double across, double radius, String where, String unit) {
        if (across > 0 && radius > across) {
            throw new InvalidInputException("Within the `radius` of " + Numbers.brief(radius) + ", every site " + where
                    + " covers them all: no client is farther than " + Numbers.brief(across)
                    + " from it. Give a smaller radius, " + unit + ".");
        }
    }
}
