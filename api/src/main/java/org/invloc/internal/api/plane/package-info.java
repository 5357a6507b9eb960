/** Vectors in the plane, for the rows, the loop and the providers. Uses no other package. No promise of stability. */
@NullMarked
package org.invloc.internal.api.plane;

import org.jspecify.annotations.NullMarked;
