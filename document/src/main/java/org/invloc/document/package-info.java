/** What a page or a file is told beside the answer. */
@NullMarked
package org.invloc.document;

import org.jspecify.annotations.NullMarked;
