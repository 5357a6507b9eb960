/**
 * The master for linear rows and a linear cost: a long-step dual simplex, with sampling when the clients are many.
 *
 * <p>Each row has a <em>multiplier</em> λ, and a client's <em>price</em> is Σ λ·(its coefficient). At given prices the
 * best weight is the highest where the price exceeds c⁺, the lowest where it is below −c⁻, and today's in between.
 * Those two prices are the client's <em>breakpoints</em>. The solver seeks multipliers whose best weights satisfy the
 * rows.
 */
@NullMarked
package org.invloc.internal.dual;

import org.jspecify.annotations.NullMarked;
