/** The clients as seen from the target, and which of them block every direction. It uses no other package here. */
@NullMarked
package org.invloc.internal.minimax.geometry;

import org.jspecify.annotations.NullMarked;
