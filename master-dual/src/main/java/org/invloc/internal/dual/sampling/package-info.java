/**
 * Solves a large linear program through small ones, over samples of its clients or groups.
 * May use {@code simplex}, {@code program} and {@code algebra}.
 */
@NullMarked
package org.invloc.internal.dual.sampling;

import org.jspecify.annotations.NullMarked;
