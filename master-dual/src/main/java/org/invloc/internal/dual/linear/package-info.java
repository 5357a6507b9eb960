/**
 * The linear cost, with groups taken apart by column generation. May use {@code interior}, {@code sampling}, {@code program} and
 * {@code algebra}.
 *
 * <p>A <em>plan</em> is a weight for every client in a group, such that each group has its total.
 */
@NullMarked
package org.invloc.internal.dual.linear;

import org.jspecify.annotations.NullMarked;
