/** Finds and proves the best set of a p-median problem. It uses {@code relaxation}, and knows nothing of objectives. */
@NullMarked
package org.invloc.internal.sites.search;

import org.jspecify.annotations.NullMarked;
