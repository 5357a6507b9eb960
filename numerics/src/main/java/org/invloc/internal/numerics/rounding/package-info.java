/** Guards that keep rounding from deciding an answer. Uses only the API. */
@NullMarked
package org.invloc.internal.numerics.rounding;

import org.jspecify.annotations.NullMarked;
