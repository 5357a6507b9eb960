/**
 * The quadratic cost in long decimals, for rows whose entries span more digits than doubles can square. May use
 * {@code program}.
 */
@NullMarked
package org.invloc.internal.dual.decimal;

import org.jspecify.annotations.NullMarked;
