/** Plain linear and mixed-integer programs, and what an {@link org.invloc.api.spi.Engine} says about them. */
@NullMarked
package org.invloc.api.program;

import org.jspecify.annotations.NullMarked;
