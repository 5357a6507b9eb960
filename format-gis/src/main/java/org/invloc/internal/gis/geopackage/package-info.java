/** OGC GeoPackages, through SQLite. Uses {@code geometry}. */
@NullMarked
package org.invloc.internal.gis.geopackage;

import org.jspecify.annotations.NullMarked;
