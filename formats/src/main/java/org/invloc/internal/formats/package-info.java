/**
 * How files are read. {@link TableFile} unpacks the bytes and tells the format; each format's reader feeds rows of cells
 * to a {@code TableBuilder}, which keeps the columns that play a {@link Role}. No promise of stability.
 */
@NullMarked
package org.invloc.internal.formats;

import org.jspecify.annotations.NullMarked;
