/** The Lagrangian bound under capacities, which has a knapsack for each site. */
@NullMarked
package org.invloc.internal.sites.capacity.bound;

import org.jspecify.annotations.NullMarked;
