/**
 * One class for each command, which puts its question to the library and hands over the answer. Uses {@code inputs},
 * {@code text}, {@code options} and {@code terminal}.
 */
@NullMarked
package org.invloc.internal.cli.commands;

import org.jspecify.annotations.NullMarked;
