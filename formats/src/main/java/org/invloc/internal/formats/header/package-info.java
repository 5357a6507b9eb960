/** Finds the header of a table, and gives each column its role. Uses {@code cells}, {@code numbers} and {@code io}. */
@NullMarked
package org.invloc.internal.formats.header;

import org.jspecify.annotations.NullMarked;
