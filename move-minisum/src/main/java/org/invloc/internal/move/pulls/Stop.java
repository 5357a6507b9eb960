package org.invloc.internal.move.pulls;

import java.util.Arrays;
import org.invloc.internal.api.plane.PlaneVector;

/**
 * A place where a client may end.
 *
 * @param place its offset from the target
 * @param cost what the client pays to get there
 * @param pull the pull of a unit of weight there. On the target it is any vector that the multipliers like
 * @param crossed whether the client has reached or passed the target along the axis on which it was farther from it
 */
record Stop(PlaneVector place, double cost, PlaneVector pull, boolean crossed) {
    static double totalCost(Stop[] stops) {
        return Arrays.stream(stops).mapToDouble(Stop::cost).sum();
    }

    boolean isOnTarget() {
        return place.isZero();
    }
}
