/** The problem as peak rows, for a general master. It may use {@code geometry}. */
@NullMarked
package org.invloc.internal.minimax.peaks;

import org.jspecify.annotations.NullMarked;
