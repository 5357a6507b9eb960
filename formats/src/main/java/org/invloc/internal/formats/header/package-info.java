/** Finds the header of a table, and gives each column its role. Uses {@code cells} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.header;

import org.jspecify.annotations.NullMarked;
