/** The exact searches for the site that covers the most. Uses {@code surface} and {@code terms}. */
@NullMarked
package org.invloc.internal.covering.sweep;

import org.jspecify.annotations.NullMarked;
