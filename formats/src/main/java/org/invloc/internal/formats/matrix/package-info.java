/** Candidate sites, and matrices as long tables, wide tables or JSON. Uses {@code detection} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.matrix;

import org.jspecify.annotations.NullMarked;
