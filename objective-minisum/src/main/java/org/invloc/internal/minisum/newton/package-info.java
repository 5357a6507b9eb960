/** Newton's method for a convex sum of distances. Uses only the API and the shared numerics. */
@NullMarked
package org.invloc.internal.minisum.newton;

import org.jspecify.annotations.NullMarked;
