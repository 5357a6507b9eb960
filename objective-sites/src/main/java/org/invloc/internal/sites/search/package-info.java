/** Swaps, and branch and bound, on the lists of a p-median. It uses {@code relaxation}, and knows nothing of objectives. */
@NullMarked
package org.invloc.internal.sites.search;

import org.jspecify.annotations.NullMarked;
