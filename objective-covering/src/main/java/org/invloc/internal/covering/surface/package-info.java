/** All that a search among discs must know of the plane and of the sphere. Uses nothing else of this module. */
@NullMarked
package org.invloc.internal.covering.surface;

import org.jspecify.annotations.NullMarked;
