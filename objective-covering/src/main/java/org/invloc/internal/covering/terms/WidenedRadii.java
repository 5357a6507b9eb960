package org.invloc.internal.covering.terms;

import static org.invloc.internal.api.plane.AzimuthalPlane.RIM;

import org.invloc.api.Box;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;

/**
 * The radius, widened in three steps of a few units in the last place, so that rounding decides nothing.
 *
 * <p>Clients that one site covers in the decimals typed fit within {@code fitting} of some point. A solver that looks
 * within {@code counted} finds them all despite its own rounding, and all that it counts lie within {@code covered} of
 * the site that it returns, even once that site is rounded.
 *
 * @param fitting the radius, plus the rounding of the coordinates
 * @param counted that, plus the rounding of a solver's arithmetic
 * @param covered that, plus both again; this one defines the objective
 */
public record WidenedRadii(double fitting, double counted, double covered) {
    public static final Parameter RADIUS = Parameter.required("radius", "how far a site covers");

    /** A solver's longest chain of arithmetic, in units of {@link Ties#rounding}. */
    private static final int STEPS = 4;

    /** Degrees are rounded as coordinates of this size in kilometres are. */
    private static final Box WHOLE_GLOBE = new Box(-RIM, -RIM, RIM, RIM);

    public static WidenedRadii of(Problem problem) {
        double radius = problem.setup().parameters().positive(RADIUS);
        Box box = problem.clients().isGeographic()
                ? WHOLE_GLOBE
                : problem.clients().box();
        double ofCoordinates = Ties.rounding(box.magnitude() + radius);
        double fitting = radius + ofCoordinates;
        double ofArithmetic = STEPS * Ties.rounding(box.extent() + fitting);
        double counted = fitting + ofArithmetic;
        return new WidenedRadii(fitting, counted, counted + ofArithmetic + ofCoordinates);
    }
}
