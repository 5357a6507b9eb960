/** Bytes: encodings, unpacking, limits, safe writing, and messages that name the file. Uses only the API. */
@NullMarked
package org.invloc.internal.formats.io;

import org.jspecify.annotations.NullMarked;
