/** Finds the installed formats, and hands a file to the one that recognises it. Uses the package of each format. */
@NullMarked
package org.invloc.internal.formats.detection;

import org.jspecify.annotations.NullMarked;
