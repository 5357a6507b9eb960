/** Reads long tables, wide tables and JSON into pairs. Uses {@code detection} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.matrix;

import org.jspecify.annotations.NullMarked;
