/** Maximises a Lagrangian dual of a few rows. Knows nothing of clients, and uses no other package here. */
@NullMarked
package org.invloc.internal.move.relaxation;

import org.jspecify.annotations.NullMarked;
