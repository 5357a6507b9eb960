/** Where a reader's bytes come from. */
@NullMarked
package org.invloc.formats.source;

import org.jspecify.annotations.NullMarked;
