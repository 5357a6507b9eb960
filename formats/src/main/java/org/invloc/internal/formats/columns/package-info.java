/** Checks and stores the columns that play a role. Uses {@code header} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.columns;

import org.jspecify.annotations.NullMarked;
