/** Branch and bound over squares, for functions of two variables. Uses only the API. */
@NullMarked
package org.invloc.internal.numerics.squares;

import org.jspecify.annotations.NullMarked;
