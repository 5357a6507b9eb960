/** A problem with capacities in plain arrays, and the cheapest transport from a given set. */
@NullMarked
package org.invloc.internal.sites.capacity.model;

import org.jspecify.annotations.NullMarked;
