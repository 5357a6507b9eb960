/** One strategy for each cost of change. It may use {@code search} and the packages below that. */
@NullMarked
package org.invloc.internal.milp.cost;

import org.jspecify.annotations.NullMarked;
