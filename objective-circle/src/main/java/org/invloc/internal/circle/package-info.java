/** The providers of the circle objective and its solver. Uses {@code rows}, {@code search} and {@code terms}. */
@NullMarked
package org.invloc.internal.circle;

import org.jspecify.annotations.NullMarked;
