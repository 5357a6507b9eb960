/**
 * What a provider implements: {@link org.invloc.api.spi.Objective}, {@link org.invloc.api.spi.Distance}, {@link
 * org.invloc.api.spi.SubproblemSolver}, {@link org.invloc.api.spi.MasterSolver} or {@link
 * org.invloc.api.spi.MoveSolver}, each found by {@link java.util.ServiceLoader}. Methods added to these interfaces in
 * later releases will have defaults.
 */
@NullMarked
package org.invloc.api.spi;

import org.jspecify.annotations.NullMarked;
