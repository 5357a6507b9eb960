/** The standard streams, the progress line and the exit codes. Uses {@code options}. */
@NullMarked
package org.invloc.internal.cli.terminal;

import org.jspecify.annotations.NullMarked;
