/** What the solver shares with the command line, and with nobody else. */
@NullMarked
package org.invloc.internal.core;

import org.jspecify.annotations.NullMarked;
