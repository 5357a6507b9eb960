/** What the searches for sets of sites tell the user while they run. */
@NullMarked
package org.invloc.internal.sites.progress;

import org.jspecify.annotations.NullMarked;
