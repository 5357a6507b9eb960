/** What a table of distances says, to people and to programs. */
@NullMarked
package org.invloc.internal.document.distances;

import org.jspecify.annotations.NullMarked;
