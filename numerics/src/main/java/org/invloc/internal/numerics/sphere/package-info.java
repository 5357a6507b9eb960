/** Places on the globe as unit vectors. Uses the API, {@code squares} and the parent package. */
@NullMarked
package org.invloc.internal.numerics.sphere;

import org.jspecify.annotations.NullMarked;
