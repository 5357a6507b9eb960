/** An open file, as the formats see it. Uses {@code rows} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.input;

import org.jspecify.annotations.NullMarked;
