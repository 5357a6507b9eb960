/** The cheapest set of sites that covers some clients, exactly and without a library. It knows no distances. */
@NullMarked
package org.invloc.internal.sites.cover;

import org.jspecify.annotations.NullMarked;
