/** The providers that move clients until a target is the minisum optimum. Uses all the packages beneath it. */
@NullMarked
package org.invloc.internal.move;

import org.jspecify.annotations.NullMarked;
