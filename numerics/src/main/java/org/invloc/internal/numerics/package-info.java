/** Sorting, selection, best-first search and the box of a Chebyshev cost, for any provider. */
@NullMarked
package org.invloc.internal.numerics;

import org.jspecify.annotations.NullMarked;
