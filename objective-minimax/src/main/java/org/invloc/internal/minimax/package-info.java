/**
 * The providers of the minimax objective, its masters and the weighted 1-centre. The packages each use only those after
 * them: {@code witnesses}, {@code holders}, {@code level}, {@code peaks}, {@code centre}, {@code geometry}.
 *
 * <p>The <i>level</i> is the largest weighted distance from the target. A client <i>blocks</i> a direction if a step
 * that way brings the site no nearer to it. Under a convex distance the target is optimal exactly when the level is
 * zero, or the clients at the level block every direction. Three such <i>holders</i> always suffice.
 */
@NullMarked
package org.invloc.internal.minimax;

import org.jspecify.annotations.NullMarked;
