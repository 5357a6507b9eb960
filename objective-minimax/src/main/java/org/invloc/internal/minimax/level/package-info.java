/** The problem as one row, and its master for a linear cost alone. It may use {@code peaks} and {@code geometry}. */
@NullMarked
package org.invloc.internal.minimax.level;

import org.jspecify.annotations.NullMarked;
