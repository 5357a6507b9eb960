package org.invloc.internal.covering.sweep;

import org.invloc.api.Point;

/**
 * A site and what it covers.
 *
 * @param site where it is
 * @param units the weight that it covers at least, in {@link WeightUnits}
 */
record CoveringSite(Point site, long units) {}
