/** The minisum, or Fermat–Weber, problem. */
@NullMarked
package org.invloc.internal.minisum;

import org.jspecify.annotations.NullMarked;
