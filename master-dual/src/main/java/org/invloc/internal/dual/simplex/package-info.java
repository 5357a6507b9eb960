/**
 * The dual simplex method for a linear cost, on all clients of a program. May use {@code program} and {@code algebra}.
 *
 * <p>A client's best weight is its highest where its reward exceeds c⁺, its lowest where the reward is below −c⁻, and
 * today's in between. Those two rewards are the client's <em>breakpoints</em>.
 */
@NullMarked
package org.invloc.internal.dual.simplex;

import org.jspecify.annotations.NullMarked;
