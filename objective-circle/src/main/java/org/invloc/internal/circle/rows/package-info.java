/** The rows that make a centre optimal, or near enough. Uses {@code search} and {@code terms}. */
@NullMarked
package org.invloc.internal.circle.rows;

import org.jspecify.annotations.NullMarked;
