/** A row of cells, as every format delivers it. Uses {@code numbers} and {@code io}. */
@NullMarked
package org.invloc.internal.formats.cells;

import org.jspecify.annotations.NullMarked;
