package org.invloc.internal.covering;

import org.invloc.api.Point;

/**
 * A site and what it covers.
 *
 * @param site where it is
 * @param units the weight that it covers at least, in {@link Units}
 */
record Cover(Point site, long units) {}
