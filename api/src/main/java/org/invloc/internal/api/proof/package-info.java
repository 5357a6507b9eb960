/**
 * Checks the proofs that masters give, and holds the tolerances that decide a status. The solver, the masters and the
 * contract tests share it. It uses only the model. No promise of stability.
 */
@NullMarked
package org.invloc.internal.api.proof;

import org.jspecify.annotations.NullMarked;
