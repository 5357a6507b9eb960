/** Each client's distance to the rim, and how it changes, formed without cancellation. Uses only the API and numerics. */
@NullMarked
package org.invloc.internal.circle.terms;

import org.jspecify.annotations.NullMarked;
