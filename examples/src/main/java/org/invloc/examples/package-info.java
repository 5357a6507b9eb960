/** Programs that embed the solver. Each is one file, which the {@code java} command can run as it is. */
@NullMarked
package org.invloc.examples;

import org.jspecify.annotations.NullMarked;
