/** What both formats know of reference systems and geometries. Uses only the interface for formats. */
@NullMarked
package org.invloc.internal.gis.geometry;

import org.jspecify.annotations.NullMarked;
