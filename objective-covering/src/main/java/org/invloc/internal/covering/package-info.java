/** The covering objective, and its exact subproblem solvers for L2, L1 and L∞. */
@NullMarked
package org.invloc.internal.covering;

import org.jspecify.annotations.NullMarked;
