/** The providers of the covering objective and its solver. Uses {@code sweep} and {@code terms}. */
@NullMarked
package org.invloc.internal.covering;

import org.jspecify.annotations.NullMarked;
