/** The options about roads, and their way to the provider. */
@NullMarked
package org.invloc.internal.study.roads;

import org.jspecify.annotations.NullMarked;
