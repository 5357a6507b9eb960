/** Checks an OpenStreetMap extract, imports it with GraphHopper, and caches the import. */
@NullMarked
package org.invloc.internal.roads.extract;

import org.jspecify.annotations.NullMarked;
