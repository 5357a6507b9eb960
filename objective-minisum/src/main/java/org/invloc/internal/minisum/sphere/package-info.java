/** The least sum of great-circle distances. Uses {@code newton} and the shared numerics. */
@NullMarked
package org.invloc.internal.minisum.sphere;

import org.jspecify.annotations.NullMarked;
