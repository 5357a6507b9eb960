/** Reads points from shapefiles and GeoPackages. */
@NullMarked
package org.invloc.internal.gis;

import org.jspecify.annotations.NullMarked;
