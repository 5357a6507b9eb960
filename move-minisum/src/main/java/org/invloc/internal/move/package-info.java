/** The cheapest moves of clients that make a target the minisum optimum. */
@NullMarked
package org.invloc.internal.move;

import org.jspecify.annotations.NullMarked;
