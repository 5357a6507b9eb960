/** The commands and options that exist, and how they are read and explained. Uses no other package of the command line. */
@NullMarked
package org.invloc.internal.cli.options;

import org.jspecify.annotations.NullMarked;
