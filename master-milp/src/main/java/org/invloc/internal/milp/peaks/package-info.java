/** Peak rows as choices among linear rows, and the bounds that rows imply. It may use {@code linear} and {@code engine}. */
@NullMarked
package org.invloc.internal.milp.peaks;

import org.jspecify.annotations.NullMarked;
