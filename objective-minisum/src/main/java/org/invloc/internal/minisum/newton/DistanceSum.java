package org.invloc.internal.minisum.newton;

import org.invloc.api.Box;
import org.invloc.api.Point;

/** A weighted sum of distances, in local coordinates whose origin is where the search starts. */
public interface DistanceSum {
    /** Returns a box in which the sum is convex, and which holds a minimum. */
    Box region();

    Probe probe(double x, double y);

    /** Returns a client's local coordinates. */
    Point placeOf(int client);

    /** Turns local coordinates into the clients' own. */
    Point siteAt(Probe probe);
}
