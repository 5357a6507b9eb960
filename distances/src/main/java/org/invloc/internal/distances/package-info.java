/** The built-in distances. */
@NullMarked
package org.invloc.internal.distances;

import org.jspecify.annotations.NullMarked;
