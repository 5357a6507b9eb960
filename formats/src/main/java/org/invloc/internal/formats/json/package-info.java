/** GeoJSON, JSON records, and the weights of a JSON result. Uses {@code rows} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.json;

import org.jspecify.annotations.NullMarked;
