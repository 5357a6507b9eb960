/** The syntax of the output formats, which know no kind of answer. Uses {@code io} and the document's data. */
@NullMarked
package org.invloc.internal.formats.output;

import org.jspecify.annotations.NullMarked;
