/**
 * Sets the binaries: who satisfies each peak row, and which changes are paid for. It knows a cost only as a strategy,
 * and may use {@code peaks}, {@code linear} and {@code engine}.
 */
@NullMarked
package org.invloc.internal.milp.search;

import org.jspecify.annotations.NullMarked;
