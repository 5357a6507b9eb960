/** Places on the globe as unit vectors. Uses the API and {@code squares}. */
@NullMarked
package org.invloc.internal.numerics.sphere;

import org.jspecify.annotations.NullMarked;
