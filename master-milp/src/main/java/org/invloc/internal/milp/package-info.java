/**
 * Turns rows and costs into plain programs for any LP and MILP library, and checks and sharpens what comes back.
 * Internal, with no promise of stability.
 */
@NullMarked
package org.invloc.internal.milp;

import org.jspecify.annotations.NullMarked;
