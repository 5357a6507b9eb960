/** The master on OR-Tools. Internal, with no promise of stability. */
@NullMarked
package org.invloc.internal.ortools;

import org.jspecify.annotations.NullMarked;
