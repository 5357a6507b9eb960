/** A distance and an objective that depend on {@code invloc-api} alone, and bring no subproblem solver. */
@NullMarked
package org.invloc.examples.plugin;

import org.jspecify.annotations.NullMarked;
