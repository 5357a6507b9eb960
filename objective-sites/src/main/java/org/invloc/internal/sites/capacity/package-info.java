/** The p-median under capacities, as the loop sees it: its scoring, its subproblem and its refusals. */
@NullMarked
package org.invloc.internal.sites.capacity;

import org.jspecify.annotations.NullMarked;
