/** ESRI shapefiles. Uses {@code geometry}. */
@NullMarked
package org.invloc.internal.gis.shapefile;

import org.jspecify.annotations.NullMarked;
