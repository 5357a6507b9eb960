/** Files in and out: {@link ClientReader} reads clients and weights, and {@link ResultWriter} writes answers. */
@NullMarked
package org.invloc.formats;

import org.jspecify.annotations.NullMarked;
