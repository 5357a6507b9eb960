/** Builds the page. Java chooses the words and what to draw; the scripts among the resources project and draw it. Internal, with no promise of stability. */
@NullMarked
package org.invloc.internal.report;

import org.jspecify.annotations.NullMarked;
