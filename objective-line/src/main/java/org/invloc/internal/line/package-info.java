/** The line objective, and its exact subproblem solver. */
@NullMarked
package org.invloc.internal.line;

import org.jspecify.annotations.NullMarked;
