/**
 * The problem that the solvers share, and their answers. Uses no other package of this master.
 */
@NullMarked
package org.invloc.internal.dual.program;

import org.jspecify.annotations.NullMarked;
