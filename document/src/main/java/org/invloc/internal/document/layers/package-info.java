/** Chooses what the map and the charts draw, and thins it to fit a page. Uses {@code facts}. */
@NullMarked
package org.invloc.internal.document.layers;

import org.jspecify.annotations.NullMarked;
