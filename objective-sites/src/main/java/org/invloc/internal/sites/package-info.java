/**
 * Several facilities on candidate sites: the p-median and the maximal cover, and their solver. It uses {@code search}
 * and {@code relaxation}.
 */
@NullMarked
package org.invloc.internal.sites;

import org.jspecify.annotations.NullMarked;
