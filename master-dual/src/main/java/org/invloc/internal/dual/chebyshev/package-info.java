/**
 * The Chebyshev cost, as a few linear programs. May use {@code linear}, {@code sampling} and {@code program}.
 *
 * <p>At a cost t, each weight may move by t over its price and within its bounds: that is the <em>box</em> of t.
 */
@NullMarked
package org.invloc.internal.dual.chebyshev;

import org.jspecify.annotations.NullMarked;
