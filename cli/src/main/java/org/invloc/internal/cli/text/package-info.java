/** An answer's document as text for a terminal. */
@NullMarked
package org.invloc.internal.cli.text;

import org.jspecify.annotations.NullMarked;
