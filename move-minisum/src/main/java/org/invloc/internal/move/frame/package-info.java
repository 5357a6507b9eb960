/** Clients, their prices and their bounds, as seen from the target. Uses only the API. */
@NullMarked
package org.invloc.internal.move.frame;

import org.jspecify.annotations.NullMarked;
