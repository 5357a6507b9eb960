/** Office Open XML workbooks. Uses {@code rows} and the packages beneath it. */
@NullMarked
package org.invloc.internal.formats.xlsx;

import org.jspecify.annotations.NullMarked;
