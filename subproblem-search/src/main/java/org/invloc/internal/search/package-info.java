/** A subproblem solver that needs nothing but scores. */
@NullMarked
package org.invloc.internal.search;

import org.jspecify.annotations.NullMarked;
