/** Several facilities on candidate sites: the p-median and the maximal cover. */
@NullMarked
package org.invloc.internal.sites;

import org.jspecify.annotations.NullMarked;
