/** Measures each speed target as a ratio to a yardstick from the same run. {@code benchmarks/run} starts it. */
@NullMarked
package org.invloc.benchmarks;

import org.jspecify.annotations.NullMarked;
