/** Answers as text for people. Uses {@code options}. */
@NullMarked
package org.invloc.internal.cli.text;

import org.jspecify.annotations.NullMarked;
