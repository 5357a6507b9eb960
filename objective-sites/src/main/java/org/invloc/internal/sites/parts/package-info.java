/** Proves a p-median of many sites in parts that are solved apart. */
@NullMarked
package org.invloc.internal.sites.parts;

import org.jspecify.annotations.NullMarked;
