/** Moves under l1 and linf, where only a client's side of two lines counts. Uses frame and relaxation. */
@NullMarked
package org.invloc.internal.move.sides;

import org.jspecify.annotations.NullMarked;
