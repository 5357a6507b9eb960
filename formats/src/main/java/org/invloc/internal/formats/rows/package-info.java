/** Turns rows into clients, and decides which rows are none. Uses {@code columns} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.rows;

import org.jspecify.annotations.NullMarked;
