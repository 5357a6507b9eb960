/** Which clients a site covers, whatever the rounding. Uses only the API. */
@NullMarked
package org.invloc.internal.covering.terms;

import org.jspecify.annotations.NullMarked;
