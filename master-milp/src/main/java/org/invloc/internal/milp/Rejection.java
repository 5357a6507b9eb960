package org.invloc.internal.milp;

import java.util.Optional;

/**
 * A choice that is not to be made again.
 *
 * @param choice the choice
 * @param ray why it is infeasible, unless it is only no cheaper than the best
 */
record Rejection(Choice choice, Optional<Ray> ray) {}
