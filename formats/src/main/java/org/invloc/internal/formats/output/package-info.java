/** The syntax of the output formats: JSON, and tables as CSV or GeoJSON. Uses {@code io} and the API. */
@NullMarked
package org.invloc.internal.formats.output;

import org.jspecify.annotations.NullMarked;
