/**
 * The master for kept totals and for quadratic and Chebyshev costs, which searches over the level and its holders. It
 * may use {@code level} and {@code geometry}.
 */
@NullMarked
package org.invloc.internal.minimax.holders;

import org.jspecify.annotations.NullMarked;
