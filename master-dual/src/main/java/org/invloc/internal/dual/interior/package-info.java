/**
 * The linear cost under many equations, by an interior-point method. May use {@code simplex}, {@code program} and
 * {@code algebra}.
 */
@NullMarked
package org.invloc.internal.dual.interior;

import org.jspecify.annotations.NullMarked;
