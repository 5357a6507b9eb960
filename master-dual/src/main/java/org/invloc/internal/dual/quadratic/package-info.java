/**
 * The quadratic cost, by Newton's method on its dual. May use {@code linear}, {@code decimal},
 * {@code program} and {@code algebra}.
 *
 * <p>A client's best change is its reward over twice its price, cut off at its bounds. Its <em>sensitivity</em> is how
 * fast that change grows with the reward: 1/(2c) between the bounds, and zero at one.
 */
@NullMarked
package org.invloc.internal.dual.quadratic;

import org.jspecify.annotations.NullMarked;
