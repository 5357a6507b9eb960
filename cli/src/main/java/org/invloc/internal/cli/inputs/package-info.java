/** Turns options into what the library takes: a solver, clients, a target. Uses {@code options} and {@code terminal}. */
@NullMarked
package org.invloc.internal.cli.inputs;

import org.jspecify.annotations.NullMarked;
