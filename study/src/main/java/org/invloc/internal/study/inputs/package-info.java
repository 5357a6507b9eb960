/** The options beyond the solver, and how they become clients, candidates, a target and a solver. */
@NullMarked
package org.invloc.internal.study.inputs;

import org.jspecify.annotations.NullMarked;
