/** The forward problem: the weighted 1-centre. It may use {@code geometry}. */
@NullMarked
package org.invloc.internal.minimax.centre;

import org.jspecify.annotations.NullMarked;
