/** The circle objective, and its branch and bound. */
@NullMarked
package org.invloc.internal.circle;

import org.jspecify.annotations.NullMarked;
