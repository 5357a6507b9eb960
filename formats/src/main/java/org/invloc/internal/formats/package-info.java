/** The inside of reading and writing files, in the packages below this one. No promise of stability. */
@NullMarked
package org.invloc.internal.formats;

import org.jspecify.annotations.NullMarked;
