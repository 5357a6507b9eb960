/** Finds the site that threatens a target most when the weights drift. */
@NullMarked
package org.invloc.internal.minisum.drift;

import org.jspecify.annotations.NullMarked;
