/** The p-median graphs of OR-Library. Uses {@code text} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.orlib;

import org.jspecify.annotations.NullMarked;
