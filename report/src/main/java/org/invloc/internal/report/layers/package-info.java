/** Chooses what the map and the charts draw, and thins it to fit a page. Uses {@code content}. */
@NullMarked
package org.invloc.internal.report.layers;

import org.jspecify.annotations.NullMarked;
