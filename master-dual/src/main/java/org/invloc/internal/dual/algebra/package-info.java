/**
 * Small dense linear systems, and arithmetic without branches. Uses no other package of this master.
 */
@NullMarked
package org.invloc.internal.dual.algebra;

import org.jspecify.annotations.NullMarked;
