/** Matches the pairs of a {@code matrix} to the clients and the sites, and refuses those that do not fit them. */
@NullMarked
package org.invloc.internal.formats.alignment;

import org.jspecify.annotations.NullMarked;
