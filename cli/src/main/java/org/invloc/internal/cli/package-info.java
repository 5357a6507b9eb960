/** The {@code invloc} command. Its options, output and exit codes are the contract; these classes are not. */
@NullMarked
package org.invloc.internal.cli;

import org.jspecify.annotations.NullMarked;
