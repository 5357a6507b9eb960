/** Moves under a smooth norm, where only a client's direction counts. Uses frame and relaxation. */
@NullMarked
package org.invloc.internal.move.pulls;

import org.jspecify.annotations.NullMarked;
