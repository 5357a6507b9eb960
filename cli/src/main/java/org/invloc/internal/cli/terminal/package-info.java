/** The standard streams, the progress line and the exit codes. Uses no other package of the command line. */
@NullMarked
package org.invloc.internal.cli.terminal;

import org.jspecify.annotations.NullMarked;
