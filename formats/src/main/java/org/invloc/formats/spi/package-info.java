/**
 * How a jar adds a file format: it implements {@link FileFormat}. Uses only {@code org.invloc.api}.
 */
@NullMarked
package org.invloc.formats.spi;

import org.jspecify.annotations.NullMarked;
