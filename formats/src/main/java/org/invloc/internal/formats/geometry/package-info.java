/** What all formats of a GIS share: the place for which a geometry stands, and the system that it is measured in. */
@NullMarked
package org.invloc.internal.formats.geometry;

import org.jspecify.annotations.NullMarked;
