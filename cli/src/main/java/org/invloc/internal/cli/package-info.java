/**
 * The entry points of the {@code invloc} command. Its options, output and exit codes are the contract; these classes are
 * not. Uses {@code commands}, {@code options} and {@code terminal}.
 */
@NullMarked
package org.invloc.internal.cli;

import org.jspecify.annotations.NullMarked;
