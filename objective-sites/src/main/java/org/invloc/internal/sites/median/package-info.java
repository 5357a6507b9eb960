/** The exact search for a p-median on a network of any size, with lists that grow as far as they matter. */
@NullMarked
package org.invloc.internal.sites.median;

import org.jspecify.annotations.NullMarked;
