/** Answers as text for people. Uses no other package of the command line. */
@NullMarked
package org.invloc.internal.cli.text;

import org.jspecify.annotations.NullMarked;
