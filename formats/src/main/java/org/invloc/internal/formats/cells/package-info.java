/** A row of cells, as every format delivers it. Uses {@code coordinates} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.cells;

import org.jspecify.annotations.NullMarked;
