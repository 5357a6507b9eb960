/** Delimited text. Uses {@code rows} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.text;

import org.jspecify.annotations.NullMarked;
