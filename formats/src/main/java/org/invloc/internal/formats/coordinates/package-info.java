/** How angles and points are spelled, in every format. Uses {@code numbers}. */
@NullMarked
package org.invloc.internal.formats.coordinates;

import org.jspecify.annotations.NullMarked;
