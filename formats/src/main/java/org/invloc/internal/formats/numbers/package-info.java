/** How numbers are spelled. Uses {@code io}. */
@NullMarked
package org.invloc.internal.formats.numbers;

import org.jspecify.annotations.NullMarked;
