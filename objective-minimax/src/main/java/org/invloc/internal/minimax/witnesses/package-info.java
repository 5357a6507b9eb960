/**
 * The search of {@code holders} for a target with finitely many rivals, such as a p-centre. A rival's <i>witness</i> is a
 * client whose weighted distance from it reaches the level.
 */
@NullMarked
package org.invloc.internal.minimax.witnesses;

import org.jspecify.annotations.NullMarked;
