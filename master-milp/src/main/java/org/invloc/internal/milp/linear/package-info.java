/** Solves linear programs to rounding, and proves each answer by multipliers. It may use {@code engine}. */
@NullMarked
package org.invloc.internal.milp.linear;

import org.jspecify.annotations.NullMarked;
