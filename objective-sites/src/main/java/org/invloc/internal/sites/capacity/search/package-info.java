/** Branch and bound under capacities: over the sites, and then over the clients that may not be split. */
@NullMarked
package org.invloc.internal.sites.capacity.search;

import org.jspecify.annotations.NullMarked;
