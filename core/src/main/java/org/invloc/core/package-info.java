/** The solver. Start at {@link org.invloc.core.InverseSolver}. */
@NullMarked
package org.invloc.core;

import org.jspecify.annotations.NullMarked;
