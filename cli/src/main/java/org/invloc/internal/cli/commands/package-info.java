/**
 * Runs a command: loads its plug-ins, hands its files to a study, and writes the answer. Uses {@code text}, {@code
 * options} and {@code terminal}.
 */
@NullMarked
package org.invloc.internal.cli.commands;

import org.jspecify.annotations.NullMarked;
