/** The minisum, or Fermat–Weber, objective and its solvers. Uses {@code sphere} and {@code newton}. */
@NullMarked
package org.invloc.internal.minisum;

import org.jspecify.annotations.NullMarked;
