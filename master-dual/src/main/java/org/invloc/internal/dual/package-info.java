/**
 * The master {@code dual}, for few rows and many clients. This package holds the provider, and translates between the
 * provider interface and a program. It may use all packages beneath it.
 *
 * <p>Each row has a <em>multiplier</em> λ, and a client's <em>reward</em> is Σ λ·(its coefficient): what the rows pay for
 * a unit more of its weight. At given rewards each client's best weight follows from its own prices and bounds alone.
 * Every solver here seeks the multipliers whose best weights satisfy the rows.
 */
@NullMarked
package org.invloc.internal.dual;

import org.jspecify.annotations.NullMarked;
