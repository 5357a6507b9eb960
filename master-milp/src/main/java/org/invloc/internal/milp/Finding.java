package org.invloc.internal.milp;

import java.util.Optional;
import org.invloc.api.Values;

/**
 * What is known about some linear rows. It has weights or a ray, or both if the rows fail by a hair.
 *
 * @param weights the cheapest weights, if there are any whose violation is tolerated
 * @param lowerBound a cost that no weights can undercut
 * @param ray a proof that no weights satisfy the rows exactly
 */
record Finding(Optional<Values> weights, double lowerBound, Optional<Ray> ray) {}
