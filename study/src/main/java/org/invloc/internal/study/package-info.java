/** What the command line and the server share beside the public study. */
@NullMarked
package org.invloc.internal.study;

import org.jspecify.annotations.NullMarked;
