/** The provider of times and distances on roads. */
@NullMarked
package org.invloc.internal.roads;

import org.jspecify.annotations.NullMarked;
