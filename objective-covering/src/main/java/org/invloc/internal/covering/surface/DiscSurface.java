package org.invloc.internal.covering.surface;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.internal.numerics.squares.Square;

/** Where one problem's clients stand: in the Euclidean plane, or on the sphere. */
public interface DiscSurface {
    /** A flat map that keeps each place's distance and direction from its middle. */
    interface Chart {
        Point offset(Point place);

        Point place(double dx, double dy);
    }

    static DiscSurface of(Problem problem) {
        return problem.clients().isGeographic() ? new SphericalSurface(problem) : new FlatSurface(problem);
    }

    /** Returns the greatest difference of lengths that is a tie. */
    double tie();

    /** Returns squares that together hold a best site. */
    List<Square> squares();

    Point centreOf(Square square);

    /** Returns the length on the surface that half the square's side spans at most. */
    double halfSideOf(Square square);

    /** Returns a number that grows with the distance, and is cheaper to find for a client. */
    double remoteness(double distance);

    /** Returns each client's {@link #remoteness} from a site. */
    IntToDoubleFunction remotenessFrom(Point site);

    /** Returns the straight length between the ends of an arc. It is negative past a full turn, or below zero. */
    double chord(double arc);

    Chart chartAt(Point middle);

    /** Returns the centre of the smallest disc round at least one client, given a site that covers them all. */
    Point middleOf(int[] members, Point covering);
}
