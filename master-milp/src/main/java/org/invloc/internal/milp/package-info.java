/**
 * The master on top of any LP and MILP library. Its packages each use only those after them: {@code cost}, {@code
 * search}, {@code peaks}, {@code linear}, {@code engine}. Internal, with no promise of stability.
 */
@NullMarked
package org.invloc.internal.milp;

import org.jspecify.annotations.NullMarked;
