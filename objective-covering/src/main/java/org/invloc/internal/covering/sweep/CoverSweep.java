package org.invloc.internal.covering.sweep;

import org.invloc.api.Point;

/** An exact search for the site that covers the most, under one norm. */
interface CoverSweep {
    /** Returns a site that covers the most {@link WeightUnits}. Knowing a good site may shorten the search. */
    Point mostCovering(long[] units, Point incumbent);

    /** Returns a site in the midst of the clients that a found one covers, where rounding the site loses nobody. */
    Point centred(Point found);
}
