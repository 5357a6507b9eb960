/**
 * Small dense linear systems. Uses no other package of this master.
 */
@NullMarked
package org.invloc.internal.dual.algebra;

import org.jspecify.annotations.NullMarked;
